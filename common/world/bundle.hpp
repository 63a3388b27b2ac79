// A map with every file that it needs: what a server sends and a replay holds.
#pragma once

#include "common/world/campaign.hpp"

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace raywire {

using MapFiles = std::map<std::string, std::vector<std::uint8_t>, std::less<>>;

struct MapBundle {
    std::string name; ///< The file's name without its folder or ".yaml".
    Map map;
    /// The contents of every `Asset` of the map whose origin is `file`, by `Asset::name`, and of
    /// its models' materials.
    MapFiles files;
    std::optional<Chapter> chapter;
};

} // namespace raywire
