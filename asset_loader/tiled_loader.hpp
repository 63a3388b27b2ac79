// Reads a Tiled map from the disk, with its tilesets, its templates and the pictures of its tiles.
#pragma once

#include "asset_loader/map_loader.hpp"
#include "common/world/map_reader.hpp"

#include <string_view>

namespace raywire {

/// `text` is the file `loaded.paths.front()`. Adds the other files that it reads to `loaded.paths`,
/// and the tiles that it cuts from sheets to `loaded.bundle.files`. Throws std::runtime_error.
MapReading load_tiled_map(std::string_view text, LoadedMap& loaded);

} // namespace raywire
