// Turns a `Map` into a map for the Tiled editor, from which `read_tiled_map` gives back the same.
#pragma once

#include "common/tiled/brushes.hpp"

#include <string>
#include <vector>

namespace raywire::tiled {

struct Drawing {
    Document document;                    ///< Its tilesets still lack their `file` and `sheet`.
    std::vector<std::vector<Look>> looks; ///< For each tileset, what to draw on its sheet.
};

/// `map` is not endless. `own_name` is for the tileset of what is not built in, if there is any.
Drawing drawing_of(const Map& map, const std::string& own_name);

} // namespace raywire::tiled
