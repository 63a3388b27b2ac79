// The potentially visible set (PVS) of each cell, computed on demand and cached in bounded memory.
#pragma once

#include "server/interest/cell_set.hpp"
#include "server/interest/field_of_view.hpp"

namespace raywire {

struct Pvs {
    CellSet doors_shut;   ///< What is visible with every door shut.
    CellSet doors;        ///< Those of them that have a door.
    CellSet beyond_doors; ///< What else may be visible with every door open.
};

class PvsCache {
public:
    static constexpr int widest_spread = 3;

    /// `terrain` must outlive the cache, which takes at most about `max_bytes`.
    PvsCache(const Terrain& terrain, std::size_t max_bytes);

    /// Sized for a server of `max_players`. Where they could crowd the map, they would soon ask for
    /// every cell, and faster than ticks can work them out. So it is then filled at once, which
    /// takes seconds for the largest.
    static PvsCache for_players(const Terrain& terrain, std::size_t max_players);

    const Terrain& terrain() const { return *terrain_; }
    const BlockGrid& blocks() const { return blocks_; }

    /// What is visible from `cell`, or from any cell that can be walked to without going more than
    /// `spread` cells from it on either axis. It reaches at least `range` cells, and costs about
    /// the square of that. Valid until the next call.
    Pvs from(Cell cell, int spread, int range = FieldOfView::range);
    /// Prefetches for `from`. The second reads what the first fetched, so leave time between.
    void prefetch_entry(Cell cell, int spread) const;
    void prefetch_sets(Cell cell, int spread) const;

private:
    struct Entry {
        /// Its offset among all words ever stored; the ring has the latest.
        std::uint64_t start = 0;
        Cell cell{};
        std::uint16_t range = 0;
        std::array<std::uint16_t, 3> sizes{}; ///< Of a `Pvs`'s sets, in words.
    };

    struct Builder {
        explicit Builder(const BlockGrid& grid)
            : doors_shut(grid), doors(grid), beyond_doors(grid) {}
        CellSetBuilder doors_shut;
        CellSetBuilder doors;
        CellSetBuilder beyond_doors;
    };

    void precompute();
    std::size_t slot_of(Cell cell) const;
    void compute_pvs(Cell cell, int range);
    void merge_neighbours(Cell cell, int spread, int range);
    Entry store(Cell cell, int range, Builder& builder);

    const Terrain* terrain_;
    BlockGrid blocks_;
    FieldOfView field_of_view_;
    Builder single_;
    Builder merged_;
    std::vector<std::uint64_t> newest_;
    /// A direct-mapped table for each spread: cells a multiple of `table_size_` apart share a slot.
    Cell table_size_;
    std::array<std::vector<Entry>, widest_spread + 1> tables_;
    /// A ring buffer with FIFO eviction: the newest entry overwrites the oldest.
    std::vector<std::uint64_t> ring_;
    std::size_t ring_capacity_;
    std::uint64_t stored_ = 0;
};

} // namespace raywire
