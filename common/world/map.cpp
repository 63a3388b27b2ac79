#include "common/world/map.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace raywire {

Grid::Grid(Cell size, std::vector<TileId> cells, std::vector<Tile> tiles)
    : size_(size), cells_(std::move(cells)), tiles_(std::move(tiles)) {
    const auto is_wall = [this](Cell cell) { return tile(cell).kind == TileKind::wall; };
    for (Cell cell{0, 0}; cell.x < size_.x; ++cell.x) {
        for (cell.y = 0; cell.y < size_.y; ++cell.y) {
            is_outdoors_ |= tile(cell).kind != TileKind::wall && !tile(cell).ceiling;
            if (tile(cell).kind == TileKind::door) {
                doors_.push_back({cell, passage_of(cell, is_wall)});
            }
        }
    }
}

std::optional<DoorId> Grid::door_at(Cell cell) const {
    if (tile(cell).kind != TileKind::door) {
        return std::nullopt;
    }
    const auto found = std::ranges::lower_bound(doors_, cell, comes_before, &Door::cell);
    return static_cast<DoorId>(found - doors_.begin());
}

const Exit* Map::exit_at(Cell cell) const {
    const auto found = std::ranges::find(exits, cell, &Exit::cell);
    return found != exits.end() ? &*found : nullptr;
}

std::optional<std::size_t> Map::secret_at(Cell cell) const {
    const auto found = std::ranges::lower_bound(secrets, cell, comes_before);
    if (found == secrets.end() || *found != cell) {
        return std::nullopt;
    }
    return found - secrets.begin();
}

Axis Map::secret_passage(Cell cell) const {
    return passage_of(cell, [this](Cell beside) {
        return grid.tile(beside).kind == TileKind::wall && !secret_at(beside);
    });
}

float InitialView::degrees() const {
    return glm::degrees(std::atan2(direction.y, direction.x));
}

float InitialView::plane_length() const {
    return glm::length(plane) / glm::length(direction);
}

bool InitialView::mirrored() const {
    return direction.x * plane.y - direction.y * plane.x > 0;
}

} // namespace raywire
