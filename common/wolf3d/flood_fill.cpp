#include "common/wolf3d/flood_fill.hpp"

namespace raywire::wolf3d {

Lock key_in(const Square& square) {
    if (const auto* item = square.holds<Item>()) {
        return spec_of(item->kind).key;
    }
    const auto* foe = square.holds<Foe>();
    return foe != nullptr && foe->drops ? spec_of(*foe->drops).key : Lock::none;
}

FloodFill::FloodFill(const FloorPlan& plan, Cell start) : area_(plan.whole()) {
    KeyRing keys;
    for (std::optional<KeyRing> before; before != keys;) {
        before = keys;
        keys = spread(plan, start, keys);
    }
}

KeyRing FloodFill::spread(const FloorPlan& plan, Cell start, KeyRing keys) {
    KeyRing found = keys;
    ways_back_.assign(area_.high.x * area_.high.y, std::nullopt);
    cells_.clear();
    const auto enter = [&](Cell cell, Cell step) {
        ways_back_[cell.x * area_.high.y + cell.y] = -step;
        cells_.push_back(cell);
        found.add(key_in(plan[cell]));
    };
    enter(start, {0, 0});
    for (std::size_t next = 0; next < cells_.size(); ++next) {
        for (const Cell step : steps) {
            const Cell cell = cells_[next] + step;
            const Square& square = plan[cell];
            const bool is_passable = square.is_free() || square.kind == Square::Kind::push_wall ||
                                     (square.kind == Square::Kind::door && keys.opens(square.lock));
            if (is_passable && !reaches(cell)) {
                enter(cell, step);
            }
        }
    }
    return found;
}

} // namespace raywire::wolf3d
