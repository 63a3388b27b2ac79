// Turns Tiled's tile layers into a map's cells: the wall, the floor and the ceiling of each.
#pragma once

#include "common/tiled/draft.hpp"
#include "common/tiled/frame.hpp"
#include "common/tiled/tile_art.hpp"

#include <optional>
#include <span>
#include <vector>

namespace raywire::tiled {

struct DraftedCells {
    /// For each cell, the `number` that its tile asks for, or 0.
    std::vector<TileId> wished_numbers;
    std::optional<glm::dvec2> open_cell; ///< The middle of one, in pixels.
};

/// Adds the key `map`. In `rows`, each number has a comma after it.
void write_map_section(const Keys& ground, std::span<const std::string> rows, Draft& draft);

/// `ground` has the map's own `floor` and `ceil`. A painted tile that stands for an object, such as
/// a spawn, joins the objects of its layer.
DraftedCells draft_cells(Document& document, const Frame& frame, const Keys& ground, TileArt& art,
                         Draft& draft);

} // namespace raywire::tiled
