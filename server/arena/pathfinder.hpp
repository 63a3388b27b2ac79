// Breadth-first search over the cells around a place. One search answers for every goal.
#pragma once

#include "common/sim/doors.hpp"

#include <optional>
#include <span>
#include <vector>

namespace raywire {

class Pathfinder {
public:
    /// How far from its start a search goes, on either axis. That bounds its cost on any map.
    static constexpr int radius = 48;

    Pathfinder();

    /// What goes through the cells: a walker, who opens doors, or a sound, which a shut one stops.
    enum class For : std::uint8_t { walker, sound };

    void search(const Terrain& terrain, const Doors& doors, Cell start, For traveller = For::walker,
                int most_steps = side * side);

    /// What the last search reached, nearest first.
    std::span<const Cell> reached() const { return reached_; }
    std::optional<int> steps_to(Cell cell) const;
    /// The next cell on the way to the start from `cell`, which was reached. So one search is a
    /// flow field, which leads any number of hunters.
    Cell toward_start(Cell cell) const;
    /// Fills `path` with the cells from `goal`, which was reached, back to the one after the start.
    /// Of a long way it keeps what fits `path`'s capacity, nearest the start.
    void trace(Cell goal, std::vector<Cell>& path) const;

private:
    static constexpr int side = 2 * radius + 1;

    struct Node {
        std::int16_t steps = -1;
        std::uint8_t came_by = 0;
    };
    /// The search counts on from its start, also past where an endless world wraps.
    Cell beside_start(Cell cell) const { return start_ + wrapped(cell - start_); }
    bool covers(Cell cell) const;
    std::size_t index(Cell cell) const;

    Cell start_{};
    std::vector<Node> nodes_;
    std::vector<Cell> reached_;
};

} // namespace raywire
