// Turns Tiled's objects into a map's lists of spawns, doors, enemies and the rest.
#pragma once

#include "common/tiled/draft.hpp"
#include "common/tiled/frame.hpp"
#include "common/tiled/object_types.hpp"
#include "common/tiled/tile_art.hpp"

#include <string_view>

namespace raywire::tiled {

/// What a word such as "Spawn", "guard" or "health" makes an object. Null where it is none.
const ObjectType* type_named(std::string_view word);

/// `open_cell` is where players start on a map without a spawn, in pixels.
void draft_objects(const Document& document, const Frame& frame,
                   std::optional<glm::dvec2> open_cell, TileArt& art, Draft& draft);

} // namespace raywire::tiled
