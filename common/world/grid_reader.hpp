// Reads the keys of a map file that make up its grid: `map`, `tiles` and `doors`.
#pragma once

#include "common/world/map_values.hpp"

namespace raywire {

/// `file` is the top level of the map file.
Grid read_grid(const yaml::Fields& file, ArtNames& art);

/// For the palette that a server sends of an endless world, which has `palette` in place of `map`.
Grid read_swatch(const yaml::Fields& file, ArtNames& art);

} // namespace raywire
