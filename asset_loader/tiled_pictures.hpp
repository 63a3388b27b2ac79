// Cuts a tile out of a sheet, and shows it as Tiled does.
#pragma once

#include "common/media/image.hpp"
#include "common/tiled/document.hpp"

namespace raywire {

/// Keyed and flipped as `picture` says. Throws std::runtime_error where `sheet` is too small.
Image cut_out(const Image& sheet, const tiled::Picture& picture);

} // namespace raywire
