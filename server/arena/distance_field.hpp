// How many steps each cell of a level is from one cell: a breadth-first search, kept for look-up.
#pragma once

#include "common/sim/doors.hpp"

#include <limits>

namespace raywire {

class DistanceField {
public:
    static constexpr int unreachable = std::numeric_limits<int>::max();

    /// Steps go along the axes, through doors, and round walls and solid sprites.
    /// Cells beyond `most_steps` count as unreachable. With `doors`, so do those that they bar.
    DistanceField(const Terrain& terrain, Cell origin, int most_steps = unreachable,
                  const Doors* doors = nullptr);

    /// `cell` is inside the grid.
    int steps_from(Cell cell) const { return steps_[cell.x * columns_ + cell.y]; }
    bool reaches(Cell cell) const;
    /// The nearest of the four cells beside `wall` that it reaches.
    std::optional<Cell> beside(Cell wall) const;
    /// The cells where one can stand, nearest first: the origin, and the others but for doorways.
    std::span<const Cell> reachable() const { return reachable_; }

private:
    int columns_;
    std::vector<int> steps_;
    std::vector<Cell> reachable_;
};

} // namespace raywire
