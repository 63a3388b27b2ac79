// Validates the parts of a JPEG that stb_image 2.27 does not check.
#pragma once

#include <cstdint>
#include <span>

namespace raywire {

/// Throws std::runtime_error for a Huffman table of more than 256 codes, which would overflow stb's
/// arrays, and for so many scans that decoding would take hours.
void check_jpeg_segments(std::span<const std::uint8_t> file);

} // namespace raywire
