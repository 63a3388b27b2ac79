// Turns the text of a map file, from a disk or from an untrusted server, into a checked Map.
#pragma once

#include "common/world/map.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace raywire {

struct MapReading {
    Map map;
    std::vector<std::string> warnings; ///< Each is "file:line: cause".
};

/// Every value of the result is finite, in range and within map_limits.hpp; every id is valid; the
/// start, spawns and pickups are in open cells. Throws std::runtime_error, "file:line: cause".
MapReading read_map(std::string_view text, const std::string& file_name);

} // namespace raywire
