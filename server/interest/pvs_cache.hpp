// What can be seen from each cell, worked out when first needed and kept in bounded memory.
#pragma once

#include "server/interest/field_of_view.hpp"

#include <span>

namespace raywire {

/// Sets of cells are kept in blocks of 8 by 8, one bit a cell, so that one AND tests a block.
struct BlockGrid {
    Cell size{}; ///< In blocks.

    explicit BlockGrid(const Grid& grid) : size((grid.size() + 7) / 8) {}
    std::size_t count() const { return static_cast<std::size_t>(size.x) * size.y; }
    std::uint32_t block_of(Cell cell) const { return (cell.x >> 3) * size.y + (cell.y >> 3); }
    static std::uint64_t bit_of(Cell cell) {
        return std::uint64_t{1} << ((cell.x & 7) << 3 | (cell.y & 7));
    }
};

struct VisibleBlock {
    std::uint64_t doors_shut = 0;
    std::uint64_t doors_open = 0;
    std::uint32_t block = 0;
};

class PvsCache {
public:
    static constexpr int widest_spread = 3;

    /// `terrain` must outlive the cache, which takes at most about `max_bytes`.
    PvsCache(const Terrain& terrain, std::size_t max_bytes);

    const BlockGrid& blocks() const { return blocks_; }

    /// What is visible from `cell`, or from any cell that can be walked to without going more than
    /// `spread` cells from it on either axis. Valid until the next call.
    std::span<const VisibleBlock> from(Cell cell, int spread);
    void prefetch_from(Cell cell, int spread) const;

private:
    struct Entry {
        std::uint64_t start = 0; ///< Counts blocks ever stored; the ring has only the latest.
        Cell cell{-1, -1};
        std::uint32_t count = 0;
    };

    /// Blocks being gathered for one entry.
    class Draft {
    public:
        explicit Draft(std::size_t block_count);
        VisibleBlock& at(std::uint32_t block);
        std::span<const VisibleBlock> blocks() const { return blocks_; }
        void clear();

    private:
        std::vector<VisibleBlock> blocks_;
        std::vector<std::uint16_t> places_; ///< By block: its index in `blocks_` + 1, or 0.
    };

    std::size_t place_of(Cell cell) const;
    void look_from(Cell cell);
    void look_around(Cell cell, int spread);
    Entry store(Cell cell, Draft& draft);

    const Terrain* terrain_;
    BlockGrid blocks_;
    FieldOfView field_of_view_;
    Draft single_;
    Draft merged_;
    /// One table a spread. Cells that are a multiple of `table_size_` apart share a place.
    Cell table_size_;
    std::array<std::vector<Entry>, widest_spread + 1> tables_;
    /// A ring: the newest entry overwrites the oldest.
    std::vector<VisibleBlock> ring_;
    std::size_t ring_capacity_;
    std::uint64_t stored_ = 0;
};

} // namespace raywire
