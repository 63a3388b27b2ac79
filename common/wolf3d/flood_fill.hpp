// Where a party can get to in a floor plan: a breadth-first search that picks up keys as it goes.
#pragma once

#include "common/wolf3d/floor_plan.hpp"

#include <optional>
#include <span>
#include <vector>

namespace raywire::wolf3d {

class FloodFill {
public:
    /// It passes push walls, and takes keys from the bosses that it meets.
    FloodFill(const FloorPlan& plan, Cell start);

    bool reaches(Cell cell) const { return way_back(cell).has_value(); }
    /// The step from `cell` toward the start, which is zero at the start itself.
    std::optional<Cell> way_back(Cell cell) const {
        return area_.contains(cell) ? ways_back_[cell.x * area_.high.y + cell.y] : std::nullopt;
    }
    /// Nearest first.
    std::span<const Cell> cells() const { return cells_; }

private:
    /// Returns `keys` with those that it has come upon.
    KeyRing spread(const FloorPlan& plan, Cell start, KeyRing keys);

    Area area_;
    std::vector<std::optional<Cell>> ways_back_;
    std::vector<Cell> cells_;
};

/// The lock whose key lies in `square`, or is dropped there.
Lock key_in(const Square& square);

} // namespace raywire::wolf3d
