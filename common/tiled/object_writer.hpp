// Turns a map's spawns, doors, enemies and the rest into Tiled's objects.
#pragma once

#include "common/tiled/surface_names.hpp"

#include <map>
#include <string>
#include <vector>

namespace raywire::tiled {

/// The top-level keys of the text that `write_map` gives.
using WrittenMap = std::map<std::string, yaml::Value, std::less<>>;

/// The layers scenery, lights and objects. An object's properties are its keys in `written`.
std::vector<Layer> object_layers(const Map& map, const WrittenMap& written,
                                 const SurfaceNames& names, Brushes& brushes);

} // namespace raywire::tiled
