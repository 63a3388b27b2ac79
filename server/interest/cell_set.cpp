#include "server/interest/cell_set.hpp"

#include <algorithm>
#include <utility>

namespace raywire {

CellSetBuilder::CellSetBuilder(const BlockGrid& grid) : cells_(grid.count()) {
    blocks_.reserve(grid.count());
}

void CellSetBuilder::add(CellSet set) {
    set.for_each_block([this](std::uint32_t block, std::uint64_t cells) { add(block, cells); });
}

std::size_t CellSetBuilder::flush(std::vector<std::uint64_t>& words) {
    const std::size_t before = words.size();
    std::ranges::sort(blocks_);
    for (std::size_t first = 0, end = 0; first < blocks_.size(); first = end) {
        while (end < blocks_.size() && blocks_[end] - blocks_[first] == end - first) {
            ++end;
        }
        words.push_back(CellSet::start_of_run(blocks_[first], end - first));
        for (const std::uint32_t block : std::span(blocks_).subspan(first, end - first)) {
            words.push_back(std::exchange(cells_[block], 0));
        }
    }
    blocks_.clear();
    return words.size() - before;
}

} // namespace raywire
