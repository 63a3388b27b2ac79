// The potentially visible set (PVS) of each cell, computed on demand and cached in bounded memory.
#pragma once

#include "server/interest/field_of_view.hpp"

#include <span>

namespace raywire {

/// Sets of cells are kept in blocks of 8 by 8, one bit a cell, so that one AND tests a block.
///
/// Over an endless world the blocks repeat. What one viewer sees is narrower than that, so it never
/// has a block twice, but an entity in a block of its set may be in a far copy of it.
struct BlockGrid {
    static constexpr int period = 64;

    Cell size{}; ///< In blocks.
    int mask = -1;

    explicit BlockGrid(const Terrain& terrain)
        : size(terrain.is_endless() ? Cell(period) : (terrain.size() + 7) / 8),
          mask(terrain.is_endless() ? period - 1 : -1) {}
    std::size_t count() const { return static_cast<std::size_t>(size.x) * size.y; }
    std::uint32_t block_of(Cell cell) const {
        return (cell.x >> 3 & mask) * size.y + (cell.y >> 3 & mask);
    }
    /// The cell that a bit stands for, in the copy of its block that is around `viewer`.
    Cell cell_of(std::uint32_t block, int bit, Cell viewer) const {
        const Cell first = (viewer >> 3) - period / 2;
        const Cell nearest = first + ((Cell(block / size.y, block % size.y) - first) & mask);
        return wrapped(8 * nearest + Cell(bit / 8, bit % 8));
    }
    static std::uint64_t bit_of(Cell cell) {
        return std::uint64_t{1} << ((cell.x & 7) << 3 | (cell.y & 7));
    }
};

/// One block of a PVS: the cells that are visible with every door shut, and with every door open.
struct VisibleBlock {
    std::uint64_t doors_shut = 0;
    std::uint64_t doors_open = 0;
    std::uint64_t doors = 0; ///< Those of `doors_shut` that have one.
    std::uint32_t block = 0;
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
    std::span<const VisibleBlock> from(Cell cell, int spread, int range = FieldOfView::range);
    void prefetch_from(Cell cell, int spread) const;

private:
    struct Entry {
        /// Its offset among all blocks ever stored; the ring has the latest.
        std::uint64_t start = 0;
        Cell cell{};
        std::uint16_t count = 0;
        std::uint16_t range = 0;
    };

    /// Gathers the blocks of one entry, as a sparse set.
    class Builder {
    public:
        explicit Builder(std::size_t block_count);
        VisibleBlock& at(std::uint32_t block);
        std::span<const VisibleBlock> blocks() const { return blocks_; }
        void clear();

    private:
        std::vector<VisibleBlock> blocks_;
        std::vector<std::uint16_t> slots_; ///< By block: its index in `blocks_` + 1, or 0.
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
    /// A direct-mapped table for each spread: cells a multiple of `table_size_` apart share a slot.
    Cell table_size_;
    std::array<std::vector<Entry>, widest_spread + 1> tables_;
    /// A ring buffer with FIFO eviction: the newest entry overwrites the oldest.
    std::vector<VisibleBlock> ring_;
    std::size_t ring_capacity_;
    std::uint64_t stored_ = 0;
};

} // namespace raywire
