// The rectangle of Tiled's grid that becomes the map, and the way from its pixels to the map's
// cells.
#pragma once

#include "common/tiled/document.hpp"

#include <functional>
#include <string>

namespace raywire::tiled {

struct Frame {
    glm::ivec2 corner{}; ///< A column and a row. Not zero in an infinite map only.
    glm::ivec2 size{};
    glm::dvec2 tile_size{};

    /// The map's x and y: the row and then the column.
    glm::dvec2 on_map(glm::dvec2 pixel) const {
        const glm::dvec2 cell = pixel / tile_size - glm::dvec2(corner);
        return {cell.y, cell.x};
    }
    /// Such as "column 3, row 4", as Tiled's status bar counts them.
    std::string place_at(glm::dvec2 pixel) const;
    /// The same for the map's x and y.
    std::string place_of(glm::dvec2 on_map) const;
    /// The whole cells by which a tile layer is offset.
    glm::dvec2 shift_of(const Layer& layer) const;
    /// Calls `visit` with the column and row, and the id, of each tile that is painted on `layer`.
    void for_each_tile(const Layer& layer, const std::function<void(glm::dvec2, Gid)>& visit) const;
};

/// Of an infinite map, it is the bounding box of all tiles. Throws std::runtime_error.
Frame frame_of(const Document& document);

} // namespace raywire::tiled
