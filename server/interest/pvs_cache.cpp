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

/// Room for two entries at least, and for no more than the map has.
std::size_t ring_capacity(const Terrain& terrain, std::size_t max_bytes) {
    const Cell size = terrain.is_endless() ? Cell(largest_table_side) : terrain.size();
    const std::size_t entry = std::min(most_blocks, BlockGrid(terrain).count());
    const std::size_t entries = (PvsCache::widest_spread + 1) * size.x * size.y;
    return std::clamp(max_bytes / sizeof(VisibleBlock), 2 * entry, entries * entry);
}

} // namespace

PvsCache::Builder::Builder(std::size_t block_count) : slots_(block_count) {
    blocks_.reserve(most_blocks);
}

VisibleBlock& PvsCache::Builder::at(std::uint32_t block) {
    if (slots_[block] == 0) {
        blocks_.push_back({.block = block});
        slots_[block] = static_cast<std::uint16_t>(blocks_.size());
    }
    return blocks_[slots_[block] - 1];
}

void PvsCache::Builder::clear() {
    for (const VisibleBlock& visible : blocks_) {
        slots_[visible.block] = 0;
    }
    blocks_.clear();
}

PvsCache::PvsCache(const Terrain& terrain, std::size_t max_bytes)
    : terrain_(&terrain), blocks_(terrain), single_(blocks_.count()), merged_(blocks_.count()),
      table_size_(terrain.is_endless() ? Cell(largest_table_side)
                                       : glm::min(terrain.size(), largest_table_side)),
      ring_capacity_(ring_capacity(terrain, max_bytes)) {
    // Reserved pages cost nothing until they are written.
    ring_.reserve(ring_capacity_);
}

PvsCache PvsCache::for_players(const Terrain& terrain, std::size_t max_players) {
    if (terrain.is_endless()) {
        // Nobody comes back to most of its cells, so an entry only has to last a moment.
        return {terrain, std::clamp<std::size_t>(max_players << 18, 4 << 20, 64 << 20)};
    }
    PvsCache cache(terrain, std::max<std::size_t>(24 << 20, max_players << 16));
    constexpr std::size_t smallest_crowd = 256;
    constexpr std::size_t most_cells_a_player = 64;
    if (max_players >= smallest_crowd && terrain.size() == cache.table_size_ &&
        static_cast<std::size_t>(terrain.size().x) * terrain.size().y <=
            most_cells_a_player * max_players) {
        cache.precompute();
    }
    return cache;
}

void PvsCache::precompute() {
    for (Cell cell{0, 0}; cell.x < table_size_.x; ++cell.x) {
        for (cell.y = 0; cell.y < table_size_.y && stored_ < ring_capacity_; ++cell.y) {
            if (!terrain_->is_wall(cell)) {
                from(cell, 1);
            }
        }
    }
}

std::span<const VisibleBlock> PvsCache::from(Cell cell, int spread, int range) {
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
    return {&ring_[entry.start % ring_capacity_], entry.count};
}

void PvsCache::prefetch_from(Cell cell, int spread) const {
    if (const std::vector<Entry>& table = tables_.at(spread); !table.empty()) {
        const Entry& entry = table[slot_of(cell)];
        prefetch(std::span(ring_).subspan(entry.start % ring_capacity_, entry.count));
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
        VisibleBlock& visible = single_.at(blocks_.block_of(seen));
        visible.doors_open = visible.doors_shut |= BlockGrid::bit_of(seen);
        if (terrain_->is_door(seen)) {
            visible.doors |= BlockGrid::bit_of(seen);
            sees_door = true;
        }
    }
    if (sees_door) {
        for (const Cell seen :
             field_of_view_.from(*terrain_, cell, FieldOfView::DoorsAre::open, range)) {
            single_.at(blocks_.block_of(seen)).doors_open |= BlockGrid::bit_of(seen);
        }
    }
}

void PvsCache::merge_neighbours(Cell cell, int spread, int range) {
    constexpr int widest_side = 2 * widest_spread + 1;
    std::array<Cell, std::size_t{widest_side} * widest_side> reached{cell};
    auto* end = reached.begin() + 1;
    for (auto* next = reached.begin(); next != end; ++next) {
        for (const VisibleBlock& visible : from(*next, 0, range)) {
            VisibleBlock& sum = merged_.at(visible.block);
            sum.doors_shut |= visible.doors_shut;
            sum.doors_open |= visible.doors_open;
            sum.doors |= visible.doors;
        }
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
    const std::span blocks = builder.blocks();
    if (const std::size_t left = ring_capacity_ - stored_ % ring_capacity_; left < blocks.size()) {
        stored_ += left;
    }
    const std::size_t offset = stored_ % ring_capacity_;
    ring_.resize(std::max(ring_.size(), offset + blocks.size()));
    std::ranges::copy(blocks, &ring_[offset]);
    const Entry entry{stored_, cell, static_cast<std::uint16_t>(blocks.size()),
                      static_cast<std::uint16_t>(range)};
    stored_ += blocks.size();
    builder.clear();
    return entry;
}

} // namespace raywire
