// Puts things in one room of a dungeon, by its length and width. Whatever would be in the way is
// left out.
#pragma once

#include "common/generate/dungeon_stages.hpp"

namespace raywire::dungeon {

/// Places `gap` apart and centred on a `side`, none within `margin` of its ends.
std::vector<int> spaced(int side, int gap, int margin);

struct Furnisher {
    Level& level;
    int index; ///< Of the room.
    Area floor = level.plan.rooms[index].floor;
    const Theme& theme = level.decor[index].theme;
    Cell along = floor.size().x >= floor.size().y ? steps[0] : steps[1];
    Cell across{along.y, along.x};
    int length = floor.size()[along.y];
    int width = floor.size()[along.x];

    /// `u` runs the room's length, and `v` its width.
    Cell at(int u, int v) const { return floor.low + u * along + v * across; }
    /// A cell and its mirror image across the aisle.
    std::vector<Cell> pair_at(int u, int v) const { return {at(u, v), at(u, width - 1 - v)}; }
    /// A cell and its three mirror images, of which the first is the opposite one.
    std::vector<Cell> four_at(int u, int v) const;
    /// How many rows lie on either side of the aisle.
    int wing() const { return (width - (width >= 9 ? 3 : 1)) / 2; }

    void stand(const std::vector<Cell>& cells, std::string_view sprite) const;
    void stand_lamps(const std::vector<Cell>& cells) const;
    void build_walls(const std::vector<Cell>& cells, std::string_view face) const;
    void hang_chandelier(Cell cell) const;
    void pave(Area area) const;
    void lay_aisle() const { pave({at(0, wing()), at(length, width - wing())}); }
    /// Along both long walls.
    void set_plinths(int gap) const;
};

} // namespace raywire::dungeon
