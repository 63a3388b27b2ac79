// Precise permissive field of view, by beam tracing: exactly the cells that can be seen from
// anywhere in a cell. This is the cell's potentially visible set (PVS).
//
// In one octant a sight line is y = offset + slope * x, with the slope in 0..1. The lines that have
// passed the same walls on the same sides form a convex polygon in (offset, slope): a beam. The
// search moves beams outward a column at a time, and clips each to the runs of open cells there.
#pragma once

#include "common/sim/terrain.hpp"

#include <array>
#include <vector>

namespace raywire {

class FieldOfView {
public:
    /// In cells, on either axis. Nothing farther away counts as visible.
    static constexpr int range = 96;

    enum class DoorsAre : std::uint8_t { shut, open };

    FieldOfView();

    /// The visible cells, without opaque walls; some appear more than once. A shut door is itself
    /// visible. Valid until the next call.
    const std::vector<Cell>& from(const Terrain& terrain, Cell origin, DoorsAre doors,
                                  int most_cells = range);

private:
    struct Line {
        double offset;
        double slope;
        double at(int x) const { return offset + slope * x; }
    };

    struct Beam {
        std::array<Line, 12> corners;
        int count = 0;
        int column = 0; ///< The next column that it enters.

        /// Sutherland-Hodgman clipping: keeps the lines where `side` * (y at `x` - `limit`) >= 0.
        void clip(int x, int limit, int side);
        /// A degenerate beam, as between two walls that touch at a corner, counts as empty.
        bool is_empty() const;
        double lowest(int x) const;
        double highest(int x) const;
    };

    struct Octant {
        const Terrain& terrain;
        DoorsAre doors;
        int most_cells;
        Cell origin;
        Cell along;
        Cell across;

        Cell cell(int column, int row) const { return origin + along * column + across * row; }
        bool blocks_sight(Cell cell) const;
    };

    void sweep(const Octant& octant);
    void advance(const Octant& octant, const Beam& beam);

    std::vector<Beam> beams_;
    std::vector<Cell> visible_;
};

} // namespace raywire
