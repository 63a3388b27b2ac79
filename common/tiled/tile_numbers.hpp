// Gives a map's tiles the numbers that they had before it went to Tiled, whose layers have none.
#pragma once

#include "common/world/map.hpp"

#include <span>
#include <vector>

namespace raywire::tiled {

/// The same cells, with `palette` as the first tiles. A cell gets the number that it has in
/// `wished` if that tile fits, or else the first that does, or else a new one.
Grid renumbered(const Grid& grid, std::vector<Tile> palette, std::span<const TileId> wished);

} // namespace raywire::tiled
