// Writes a Map as the text of a map file.
#pragma once

#include "common/world/map.hpp"

#include <string>

namespace raywire {

/// The same text for equal maps, from which `read_map` gives back exactly `map`.
/// Throws std::runtime_error where the text would pass the limit for a map file.
std::string write_map(const Map& map);

/// The same, but an endless map keeps its palette. Only `UnknownNames::replace` reads that.
std::string write_map_for_clients(const Map& map);

} // namespace raywire
