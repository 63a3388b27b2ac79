// Sparse sets of cells, in a form that is small and quick to test entities against.
#pragma once

#include "common/sim/terrain.hpp"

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

/// A view of a set as runs of consecutive blocks. A run is a word with its first block and its
/// length, and then a word of cells for each block.
class CellSet {
public:
    using Words = std::span<const std::uint64_t>;

    explicit CellSet(Words words) : words_(words) {}
    static std::uint64_t start_of_run(std::uint32_t first_block, std::size_t length) {
        return first_block | std::uint64_t{length} << 32;
    }

    bool empty() const { return words_.empty(); }

    /// Calls `visit` with each run's first block, and the cells of its blocks.
    template <typename Visit>
    void for_each_run(Visit visit) const {
        for (Words rest = words_; !rest.empty();) {
            const std::size_t length = rest.front() >> 32;
            visit(static_cast<std::uint32_t>(rest.front()), rest.subspan(1, length));
            rest = rest.subspan(1 + length);
        }
    }

    /// Calls `visit` with each block and its cells.
    template <typename Visit>
    void for_each_block(Visit visit) const {
        for_each_run([&visit](std::uint32_t block, Words run) {
            for (const std::uint64_t cells : run) {
                visit(block++, cells);
            }
        });
    }

private:
    Words words_;
};

class CellSetBuilder {
public:
    explicit CellSetBuilder(const BlockGrid& grid);

    void add(std::uint32_t block, std::uint64_t cells) {
        if (cells_[block] == 0 && cells != 0) {
            blocks_.push_back(block);
        }
        cells_[block] |= cells;
    }
    void add(CellSet set);
    std::uint64_t cells_in(std::uint32_t block) const { return cells_[block]; }

    /// Appends the set to `words`, and starts an empty one. Returns how many words it took.
    std::size_t flush(std::vector<std::uint64_t>& words);

private:
    std::vector<std::uint64_t> cells_;  ///< By block.
    std::vector<std::uint32_t> blocks_; ///< Those that have any.
};

} // namespace raywire
