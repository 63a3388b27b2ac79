// Rewrites a TGA for stb_image 2.27, which misreads a colour map that is unused or does not start
// at entry 0, and knows no rows that run from the right.
#pragma once

#include "common/media/orientation.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace raywire {

/// A TGA has no signature, so this only says that its header makes sense.
bool looks_like_tga(std::span<const std::uint8_t> file);

/// These take a file that looks like one. Throws std::runtime_error with the cause.
std::vector<std::uint8_t> plain_tga(std::span<const std::uint8_t> file);
Orientation tga_orientation(std::span<const std::uint8_t> file);

} // namespace raywire
