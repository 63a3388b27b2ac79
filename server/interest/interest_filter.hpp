// Interest management: finds the entities that a player can see, or is about to, from the
// potentially visible set (PVS) and the open doors. No others are sent, which limits wallhacks.
#pragma once

#include "common/sim/doors.hpp"
#include "server/interest/pvs_cache.hpp"

namespace raywire {

class InterestFilter {
public:
    /// Entities are numbered from zero in the order in which they were added.
    using Index = std::uint32_t;

    explicit InterestFilter(PvsCache cache);
    InterestFilter(const Terrain& terrain, std::size_t cache_bytes)
        : InterestFilter(PvsCache(terrain, cache_bytes)) {}

    /// Once a tick: `clear`, `add` each entity, `build_index`, and then `visible_from` for each
    /// viewer.
    void clear();
    void add(Point position);
    void build_index();

    /// The entities that a viewer could see after walking up to `lead` from `position`, in index
    /// order. Those more than `range` cells away may be left out, and in an endless world some that
    /// are very far are listed too: see `BlockGrid`. Valid until the next call.
    std::span<const Index> visible_from(Point position, Fixed lead, const Doors& doors,
                                        int range = FieldOfView::range);
    /// Prefetches for two viewers that are to come: `next`, and the one after it.
    void prefetch_for(Point next, Point after_next) const {
        cache_.prefetch_entry(after_next.cell(), 1);
        cache_.prefetch_sets(next.cell(), 1);
    }

private:
    /// The cells of one block that an entity's sprite may cover.
    struct Footprint {
        std::uint64_t cells = 0;
        std::uint32_t block = 0;
        Index entity = 0;
    };
    using EntityMask = std::vector<std::uint64_t>;

    void mark(CellSet cells, EntityMask& mask) const;
    void find_open_doors(CellSet candidates, Point viewer, Fixed lead, const Doors& doors);
    void look_through_doors(Point position, int spread, Fixed lead, const Doors& doors, int range);

    const Terrain* terrain_;
    PvsCache cache_;

    Index count_ = 0;
    std::vector<Footprint> added_;
    std::vector<Footprint> by_block_;
    std::vector<std::uint32_t> block_starts_;

    EntityMask seen_;
    EntityMask beyond_doors_;
    EntityMask in_line_;
    std::vector<std::uint64_t> cells_in_line_; ///< By block; all zero between calls.
    std::vector<Cell> open_doors_;
    std::vector<Index> visible_;
};

} // namespace raywire
