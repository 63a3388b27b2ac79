// Draws the sheets of an exported map's tilesets, from the built-in art and the map's own.
#pragma once

#include "common/media/image.hpp"
#include "common/tiled/brushes.hpp"
#include "common/world/bundle.hpp"

#include <span>

namespace raywire {

/// Throws std::runtime_error where a file of the built-in art is missing.
Image draw_sheet(const tiled::Tileset& tileset, std::span<const tiled::Look> looks,
                 const MapBundle& bundle);

} // namespace raywire
