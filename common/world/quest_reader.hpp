// Reads the keys of a map that are for co-op: its enemies, secrets, exits and texts.
#pragma once

#include "common/world/map_values.hpp"

namespace raywire {

/// `map` has its grid already.
void read_quest(const yaml::Fields& file, UnknownNames unknown, Map& map);

} // namespace raywire
