// Reads the parts of a JPEG that stb_image 2.27 skips or does not check.
#pragma once

#include "common/media/orientation.hpp"

#include <cstdint>
#include <span>

namespace raywire {

/// Throws std::runtime_error for a Huffman table of more than 256 codes, which would overflow stb's
/// arrays, for so many scans that decoding would take hours, and for a coding that stb lacks.
Orientation check_jpeg_segments(std::span<const std::uint8_t> file);

} // namespace raywire
