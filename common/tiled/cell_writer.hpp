// Takes a map's cells apart into the tile layers floor, walls and ceiling.
#pragma once

#include "common/tiled/surface_names.hpp"

#include <vector>

namespace raywire::tiled {

/// Whether the door in `cell` can be an object over a wall or a floor. Any other is a tile.
bool is_door_object(const Grid& grid, Cell cell);

/// The ceiling is hidden, and has only the cells that differ from the map's own `ceil`. The ids
/// are those of `first_gids_of`.
std::vector<Layer> tile_layers(const Map& map, const SurfaceNames& names, Brushes& brushes);

} // namespace raywire::tiled
