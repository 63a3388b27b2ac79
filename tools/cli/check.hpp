// `raywire-tool check`: reads a map as the game would, and says what it holds.
#pragma once

#include "asset_loader/map_loader.hpp"

#include <string>

namespace raywire::tool {

struct CheckOptions {
    std::string map;
    bool json = false;
};

int check(const CheckOptions& options);

/// `load_map`, with its warnings on standard error.
LoadedMap load_reporting_warnings(const std::string& path_or_name);
/// The same for the level after `bundle`, where a whole campaign was asked for and has one.
std::optional<LoadedMap> load_next_level(const MapBundle& bundle);

/// Such as "24x24 cells, 2 doors, 19 sprites".
std::string summary(const Map& map);

} // namespace raywire::tool
