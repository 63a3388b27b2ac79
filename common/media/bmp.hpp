// Rewrites any BMP in a layout that stb_image 2.27 reads rightly.
//
// By itself it misplaces the masks of a 56-byte header and the end of an OS/2 palette, and refuses
// other headers, run-length encoding, 2 and 64 bits a pixel, wide channels and a gap before the
// rows.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace raywire {

bool is_bmp(std::span<const std::uint8_t> file);

/// An uncompressed BMP of the same picture, or the PNG or JPEG that `file` only wraps. Throws
/// std::runtime_error with the cause.
std::vector<std::uint8_t> plain_bmp(std::span<const std::uint8_t> file);

} // namespace raywire
