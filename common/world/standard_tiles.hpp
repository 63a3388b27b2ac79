// What the numbers of a map mean before its file says anything else.
#pragma once

#include "common/world/map.hpp"

#include <vector>

namespace raywire {

/// Textures 0 to 10, with which `Map::textures` starts.
std::vector<Texture> numbered_textures();

/// Tile 0 is `ground`. Tiles 1 to 11 are walls with textures 0 to 10 that stand on that ground.
std::vector<Tile> standard_tiles(const Tile& ground = {});

} // namespace raywire
