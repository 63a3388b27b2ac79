#include "server/arena/pathfinder.hpp"

#include <array>
#include <cstdlib>

namespace raywire {
namespace {

/// Straight steps come first, so that they win ties.
const std::array<Cell, 8> moves = {
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};

template <typename IsFree>
bool can_step(IsFree is_free, Cell from, Cell move) {
    return is_free(from + move) &&
           (move.x == 0 || move.y == 0 ||
            (is_free(from + Cell{move.x, 0}) && is_free(from + Cell{0, move.y})));
}

} // namespace

Pathfinder::Pathfinder() : nodes_(std::size_t{side} * side) {
    reached_.reserve(nodes_.size());
}

void Pathfinder::search(const Terrain& terrain, const Doors& doors, Cell start, For traveller,
                        int most_steps) {
    const auto is_free = [&](Cell cell) {
        if (traveller == For::walker) {
            return terrain.is_walkable(cell) && !doors.bars(terrain, cell);
        }
        return !terrain.wall_blocks(cell, Blocks::sight) &&
               (!terrain.is_door(cell) || doors.is_wide_open(terrain, cell));
    };
    for (const Cell cell : reached_) {
        nodes_[index(cell)] = {};
    }
    start_ = start;
    reached_.assign(1, start);
    nodes_[index(start)].steps = 0;
    for (std::size_t next = 0; next < reached_.size(); ++next) {
        const Cell from = reached_[next];
        const auto steps = static_cast<std::int16_t>(nodes_[index(from)].steps + 1);
        for (std::size_t way = 0; way < moves.size() && steps <= most_steps; ++way) {
            const Cell to = from + moves[way];
            if (covers(to) && nodes_[index(to)].steps < 0 && can_step(is_free, from, moves[way])) {
                nodes_[index(to)] = {steps, static_cast<std::uint8_t>(way)};
                reached_.push_back(to);
            }
        }
    }
}

std::optional<int> Pathfinder::steps_to(Cell cell) const {
    cell = beside_start(cell);
    if (!covers(cell) || nodes_[index(cell)].steps < 0) {
        return std::nullopt;
    }
    return nodes_[index(cell)].steps;
}

Cell Pathfinder::toward_start(Cell cell) const {
    return cell == start_ ? cell : cell - moves[nodes_[index(cell)].came_by];
}

void Pathfinder::trace(Cell goal, std::vector<Cell>& path) const {
    path.clear();
    for (Cell cell = beside_start(goal); cell != start_; cell = toward_start(cell)) {
        if (static_cast<std::size_t>(nodes_[index(cell)].steps) <= path.capacity()) {
            path.push_back(cell);
        }
    }
}

bool Pathfinder::covers(Cell cell) const {
    return std::abs(cell.x - start_.x) <= radius && std::abs(cell.y - start_.y) <= radius;
}

std::size_t Pathfinder::index(Cell cell) const {
    const Cell local = cell - start_ + radius;
    return static_cast<std::size_t>(local.x) * side + local.y;
}

} // namespace raywire
