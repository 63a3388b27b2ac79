// Decides which things a player can see, or is about to. Nothing else is ever sent to them.
#pragma once

#include "common/sim/doors.hpp"
#include "server/interest/pvs_cache.hpp"

namespace raywire {

class InterestFilter {
public:
    /// Things are numbered from zero in the order in which they were added.
    using Index = std::uint32_t;

    InterestFilter(const Terrain& terrain, std::size_t cache_bytes);

    /// Once a tick: `clear`, `add` each thing, `seal`, and then ask `visible_from` for each viewer.
    void clear();
    void add(Point position);
    void seal();

    /// The things that a viewer could see after walking up to `lead` from `position`, by rising
    /// index. Valid until the next call.
    std::span<const Index> visible_from(Point position, Fixed lead, const Doors& doors);
    void prefetch_for(Point position) const { cache_.prefetch_from(position.cell(), 1); }

private:
    /// The cells of one block that a thing's sprite may cover.
    struct Footprint {
        std::uint64_t cells = 0;
        std::uint32_t block = 0;
        Index thing = 0;
    };
    using Marks = std::vector<std::uint64_t>;

    void mark(std::span<const VisibleBlock> blocks, std::uint64_t VisibleBlock::*cells,
              Marks& marks) const;
    void find_open_doors(std::span<const VisibleBlock> blocks, Point viewer, Fixed lead,
                         const Doors& doors);
    void look_through_doors(Point position, int spread, Fixed lead, const Doors& doors);

    const Terrain* terrain_;
    PvsCache cache_;
    std::vector<std::uint64_t> door_cells_; ///< By block.

    Index count_ = 0;
    std::vector<Footprint> added_;
    std::vector<Footprint> by_block_;
    std::vector<std::uint32_t> block_starts_;

    Marks seen_;
    Marks beyond_doors_;
    Marks in_line_;
    std::vector<std::uint64_t> cells_in_line_; ///< By block; all zero between calls.
    std::vector<Cell> open_doors_;
    std::vector<Index> visible_;
};

} // namespace raywire
