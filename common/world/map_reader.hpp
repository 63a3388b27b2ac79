// Turns the text of a map file, from a disk or from an untrusted server, into a checked Map.
#pragma once

#include "common/world/map.hpp"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace raywire {

struct MapReading {
    Map map;
    std::vector<std::string> warnings; ///< Each is "file:line: cause".
    /// For each image or model file that the map names, the "file:line" that first does.
    std::map<std::string, std::string, std::less<>> file_places;
};

/// What to do with a kind of pickup or a built-in name that this version lacks.
enum class UnknownNames : std::uint8_t {
    refuse,  ///< In a file that someone is editing, it is most likely a typing mistake.
    replace, ///< In a downloaded map, it comes from a later version.
};

/// Every value of the result is finite, in range and within map_limits.hpp; every id is valid; the
/// start, spawns and pickups are in open cells. Throws std::runtime_error, "file:line: cause".
MapReading read_map(std::string_view text, const std::string& file_name,
                    UnknownNames unknown = UnknownNames::refuse);

} // namespace raywire
