#include "common/generate/dungeon_floor_space.hpp"

#include <algorithm>

namespace raywire::dungeon {

bool FloorSpace::can_block(Cell cell) const {
    if (!builder_.is_open(cell) || use(cell) != Use::none) {
        return false;
    }
    // The walkable neighbours stay connected if they form one arc around the cell.
    int arcs = 0;
    for (const Cell step : steps) {
        const Cell next{-step.y, step.x};
        const bool goes_on = is_walkable(cell + step + next) && is_walkable(cell + next);
        arcs += is_walkable(cell + step) && !goes_on ? 1 : 0;
    }
    return arcs <= 1;
}

bool FloorSpace::block(Cell cell) {
    const bool can = can_block(cell);
    if (can) {
        raise(cell, Use::solid);
    }
    return can;
}

void FloorSpace::raise(Cell cell, Use to) {
    uses_[cell.x * side_ + cell.y] = std::max(use(cell), to);
}

} // namespace raywire::dungeon
