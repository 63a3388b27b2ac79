#include "server/interest/pvs_cache.hpp"

#include "common/net/prefetch.hpp"
#include "server/arena/chunk_loading.hpp"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr int largest_table_side = 256;
constexpr std::size_t most_blocks_across =
    2 * (FieldOfView::range + PvsCache::widest_spread) / 8 + 2;
static_assert(most_blocks_across <= BlockGrid::period / 2);
static_assert(FieldOfView::range + PvsCache::widest_spread < always_loaded,
              "a PVS is kept, so it must never meet a chunk that is missing");
constexpr std::size_t most_blocks = most_blocks_across * most_blocks_across;

/// Three sets, in which each block may be a run of its own.
std::size_t most_words_in_an_entry(const BlockGrid& blocks) {
    return std::min(most_blocks, blocks.count()) * 3 * 2;
}

/// Room for two entries at least, and for no more than the map has.
std::size_t ring_capacity(const Terrain& terrain, std::size_t max_bytes) {
    const Cell size = terrain.is_endless() ? Cell(largest_table_side) : terrain.size();
    const std::size_t entry = most_words_in_an_entry(BlockGrid(terrain));
    const std::size_t entries = (PvsCache::widest_spread + 1) * size.x * size.y;
    return std::clamp(max_bytes / sizeof(std::uint64_t), 2 * entry, entries * entry);
}

} // namespace

PvsCache::PvsCache(const Terrain& terrain, std::size_t max_bytes)
    : terrain_(&terrain), blocks_(terrain), single_(blocks_), merged_(blocks_),
      table_size_(terrain.is_endless() ? Cell(largest_table_side)
                                       : glm::min(terrain.size(), largest_table_side)),
      ring_capacity_(ring_capacity(terrain, max_bytes)) {
    // Reserved pages cost nothing until they are written.
    ring_.reserve(ring_capacity_);
    newest_.reserve(most_words_in_an_entry(blocks_));
}

PvsCache PvsCache::for_players(const Terrain& terrain, std::size_t max_players) {
    if (terrain.is_endless()) {
        // Nobody comes back to most of its cells, so an entry only has to last a moment.
        return {terrain, std::clamp<std::size_t>(max_players << 17, 2 << 20, 32 << 20)};
    }
    PvsCache cache(terrain, std::max<std::size_t>(16 << 20, max_players << 16));
    constexpr std::size_t smallest_crowd = 256;
    constexpr std::size_t most_cells_a_player = 64;
    if (max_players >= smallest_crowd && terrain.size() == cache.table_size_ &&
        static_cast<std::size_t>(terrain.size().x) * terrain.size().y <=
            most_cells_a_player * max_players) {
        cache.precompute();
    }
    return cache;
}

/// The wider spreads too: they are for slow links, and a busy server makes every link slower. It
/// stops before the ring would overwrite anything.
void PvsCache::precompute() {
    const std::size_t room = ring_capacity_ - most_words_in_an_entry(blocks_);
    for (int spread = 0; spread <= widest_spread; ++spread) {
        for (Cell cell{0, 0}; cell.x < table_size_.x; ++cell.x) {
            for (cell.y = 0; cell.y < table_size_.y && stored_ < room; ++cell.y) {
                if (!terrain_->is_wall(cell)) {
                    from(cell, spread);
                }
            }
        }
    }
}

Pvs PvsCache::from(Cell cell, int spread, int range) {
    std::vector<Entry>& table = tables_.at(spread);
    table.resize(static_cast<std::size_t>(table_size_.x) * table_size_.y);
    Entry& entry = table[slot_of(cell)];
    if (entry.cell != cell || entry.range < range || entry.start + ring_capacity_ < stored_) {
        if (spread == 0) {
            compute_pvs(cell, range);
        } else {
            merge_neighbours(cell, spread, range);
        }
        entry = store(cell, range, spread == 0 ? single_ : merged_);
    }
    const CellSet::Words words = std::span(ring_).subspan(entry.start % ring_capacity_);
    const auto [shut, doors, beyond] = entry.sizes;
    return {CellSet(words.first(shut)), CellSet(words.subspan(shut, doors)),
            CellSet(words.subspan(shut + doors, beyond))};
}

void PvsCache::prefetch_entry(Cell cell, int spread) const {
    if (const std::vector<Entry>& table = tables_.at(spread); !table.empty()) {
        prefetch_object(table[slot_of(cell)]);
    }
}

void PvsCache::prefetch_sets(Cell cell, int spread) const {
    if (const std::vector<Entry>& table = tables_.at(spread); !table.empty()) {
        const Entry& entry = table[slot_of(cell)];
        prefetch(std::span(ring_).subspan(entry.start % ring_capacity_, entry.sizes.front()));
    }
}

std::size_t PvsCache::slot_of(Cell cell) const {
    if (terrain_->is_endless()) {
        // Each far part of the world is shifted, or players on parallel avenues would share slots.
        const Cell part = cell >> 8;
        cell = (cell + Cell(59 * part.x + 101 * part.y, 83 * part.x + 37 * part.y)) &
               (largest_table_side - 1);
    }
    return cell.x % table_size_.x * table_size_.y + cell.y % table_size_.y;
}

void PvsCache::compute_pvs(Cell cell, int range) {
    bool sees_door = false;
    for (const Cell seen :
         field_of_view_.from(*terrain_, cell, FieldOfView::DoorsAre::shut, range)) {
        single_.doors_shut.add(blocks_.block_of(seen), BlockGrid::bit_of(seen));
        if (terrain_->is_door(seen)) {
            single_.doors.add(blocks_.block_of(seen), BlockGrid::bit_of(seen));
            sees_door = true;
        }
    }
    if (sees_door) {
        for (const Cell seen :
             field_of_view_.from(*terrain_, cell, FieldOfView::DoorsAre::open, range)) {
            const std::uint32_t block = blocks_.block_of(seen);
            single_.beyond_doors.add(block,
                                     BlockGrid::bit_of(seen) & ~single_.doors_shut.cells_in(block));
        }
    }
}

void PvsCache::merge_neighbours(Cell cell, int spread, int range) {
    constexpr int widest_side = 2 * widest_spread + 1;
    std::array<Cell, std::size_t{widest_side} * widest_side> reached{cell};
    auto* end = reached.begin() + 1;
    for (auto* next = reached.begin(); next != end; ++next) {
        const Pvs own = from(*next, 0, range);
        merged_.doors_shut.add(own.doors_shut);
        merged_.doors.add(own.doors);
        merged_.beyond_doors.add(own.beyond_doors);
        for (const Cell step : axis_steps) {
            const Cell neighbour = *next + step;
            const Cell offset = glm::abs(neighbour - cell);
            if (std::max(offset.x, offset.y) <= spread && !terrain_->is_wall(neighbour) &&
                std::find(reached.begin(), end, neighbour) == end) {
                *end++ = neighbour;
            }
        }
    }
}

PvsCache::Entry PvsCache::store(Cell cell, int range, Builder& builder) {
    newest_.clear();
    const auto flush = [this](CellSetBuilder& set) {
        return static_cast<std::uint16_t>(set.flush(newest_));
    };
    const std::array sizes{flush(builder.doors_shut), flush(builder.doors),
                           flush(builder.beyond_doors)};
    if (const std::size_t left = ring_capacity_ - stored_ % ring_capacity_; left < newest_.size()) {
        stored_ += left;
    }
    const std::size_t offset = stored_ % ring_capacity_;
    ring_.resize(std::max(ring_.size(), offset + newest_.size()));
    std::ranges::copy(newest_, std::span(ring_).subspan(offset).begin());
    const Entry entry{stored_, cell, static_cast<std::uint16_t>(range), sizes};
    stored_ += newest_.size();
    return entry;
}

} // namespace raywire
