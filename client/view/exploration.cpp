#include "client/view/exploration.hpp"

#include "client/view/directions.hpp"

#include <glm/common.hpp>

#include <numbers>

namespace raywire {
namespace {

/// Each look fills in between the rays of the last, so that a few frames cover every cell.
constexpr int rays_a_look = 48;
constexpr int looks_a_round = 4;
constexpr int cells_explored = 16;
constexpr int samples_a_cell = 3;

} // namespace

Exploration::Exploration(const Map& map)
    : map_(&map), knowledge_(static_cast<std::size_t>(map.grid.size().x) * map.grid.size().y) {
    news_.reserve(std::size_t{4} * cells_explored * cells_explored);
}

std::span<const Cell> Exploration::look(const WorldView& view) {
    news_.clear();
    for (const DoorView& door : view.doors) {
        if (door.opening == 1 && map_->secret_at(door.cell)) {
            learn(door.cell, Knowledge::open_secret);
        }
    }
    sweep_ = (sweep_ + 1) % looks_a_round;
    for (int ray = 0; ray < rays_a_look; ++ray) {
        const float turns =
            static_cast<float>(ray * looks_a_round + sweep_) / (rays_a_look * looks_a_round);
        const glm::vec2 step =
            direction_of(2 * std::numbers::pi_v<float> * turns) / float{samples_a_cell};
        Cell cell(glm::floor(view.self.position));
        learn(cell, Knowledge::seen);
        for (int sample = 1; sample < cells_explored * samples_a_cell; ++sample) {
            const Cell next(glm::floor(view.self.position + static_cast<float>(sample) * step));
            if (next == cell) {
                continue;
            }
            // It goes one axis at a time, or it would slip between two walls that meet at a corner.
            cell = next.x != cell.x ? Cell(next.x, cell.y) : next;
            learn(cell, Knowledge::seen);
            if (hides(cell, view)) {
                break;
            }
        }
    }
    return news_;
}

void Exploration::learn(Cell cell, Knowledge knowledge) {
    if (map_->grid.contains(cell) && knowledge_[index_of(cell)] < knowledge) {
        knowledge_[index_of(cell)] = knowledge;
        news_.push_back(cell);
    }
}

bool Exploration::hides(Cell cell, const WorldView& view) const {
    const Tile& tile = map_->grid.tile(cell);
    if (tile.kind == TileKind::open || tile.see_through || tile.height < map_->eye_height) {
        return false;
    }
    return std::ranges::none_of(view.doors, [cell](const DoorView& door) {
        return door.cell == cell && door.opening > 0.5F;
    });
}

} // namespace raywire
