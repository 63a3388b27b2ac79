// Reads and checks the images and models that a map brings with it.
#pragma once

#include "asset_loader/map_loader.hpp"
#include "common/world/map_reader.hpp"

namespace raywire {

/// Fills `loaded.bundle.files` from the folder of `loaded.paths.front()`. A file that is in it
/// already, such as a tile cut from a sheet, is only checked. Throws std::runtime_error.
void load_art_files(const MapReading& reading, LoadedMap& loaded);

} // namespace raywire
