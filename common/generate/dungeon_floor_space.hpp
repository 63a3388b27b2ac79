// Hands out a dungeon's open cells, so that nothing solid ever blocks a way or stands on anything.
#pragma once

#include "common/generate/map_builder.hpp"

#include <optional>

namespace raywire::dungeon {

class FloorSpace {
public:
    explicit FloorSpace(const MapBuilder& builder)
        : builder_(builder), side_(builder.whole().high.y), uses_(side_ * side_) {}

    bool is_walkable(Cell cell) const { return builder_.is_open(cell) && use(cell) != Use::solid; }

    /// Nothing solid will stand in `cell`.
    void keep_clear(Cell cell) { raise(cell, Use::clear); }
    /// Nothing else at all will.
    void occupy(Cell cell) { raise(cell, Use::occupied); }

    /// Whether `cell` is unused, and every way through it has another round it.
    bool can_block(Cell cell) const;
    /// Takes `cell` for something solid, if it can.
    bool block(Cell cell);

    /// Occupies the vacant cell of `area` with the highest `score`, if there is one.
    template <typename Score>
    std::optional<Cell> occupy_best(Area area, Score score) {
        std::optional<Cell> best;
        int highest = 0;
        area.for_each([&](Cell cell) {
            if (builder_.is_open(cell) && use(cell) < Use::occupied) {
                if (const int points = score(cell); !best || points > highest) {
                    best = cell;
                    highest = points;
                }
            }
        });
        if (best) {
            occupy(*best);
        }
        return best;
    }

private:
    enum class Use : std::uint8_t { none, clear, occupied, solid };

    Use use(Cell cell) const { return uses_[cell.x * side_ + cell.y]; }
    void raise(Cell cell, Use to);

    const MapBuilder& builder_;
    int side_;
    std::vector<Use> uses_;
};

} // namespace raywire::dungeon
