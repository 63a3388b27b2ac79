#include "server/interest/interest_filter.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace raywire {
namespace {

/// Half a sprite's width, plus how far it can move between two snapshots.
constexpr Fixed entity_radius = cells(0.49);
constexpr std::size_t usual_entities = 256;

template <typename Visit>
void for_each_bit(std::uint64_t bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(std::countr_zero(bits));
    }
}

/// The numbers of the set bits, in `room`, which must have a place for each and one more.
std::span<const std::uint32_t> list_bits(std::span<const std::uint64_t> words,
                                         std::span<std::uint32_t> room) {
    constexpr std::uint64_t top_bit = std::uint64_t{1} << 63;
    std::size_t count = 0;
    std::uint32_t first = 0;
    for (std::uint64_t bits : words) {
        // A word has a bit or two, at random. A test for each would mostly be mispredicted, so they
        // are written three at a time, and counted only where they are set.
        do {
#pragma GCC unroll 3
            for (int turn = 0; turn < 3; ++turn, bits &= bits - 1) {
                room[count] = first + std::countr_zero(bits | top_bit);
                count += bits != 0 ? 1 : 0;
            }
        } while (bits != 0);
        first += 64;
    }
    return room.first(count);
}

} // namespace

InterestFilter::InterestFilter(PvsCache cache)
    : terrain_(&cache.terrain()), cache_(std::move(cache)),
      cells_in_line_(cache_.blocks().count()) {
    added_.reserve(2 * usual_entities);
    by_block_.reserve(2 * usual_entities);
    visible_.reserve(usual_entities);
    open_doors_.reserve(usual_entities);
    for (EntityMask* mask : {&seen_, &beyond_doors_, &in_line_}) {
        mask->reserve(usual_entities);
    }
}

void InterestFilter::clear() {
    count_ = 0;
    added_.clear();
}

void InterestFilter::add(Point position) {
    const auto cover = [this](Cell cell) {
        if (terrain_->wall_blocks(cell, Blocks::sight)) {
            return false;
        }
        const std::uint32_t block = cache_.blocks().block_of(cell);
        if (added_.empty() || added_.back().entity != count_ || added_.back().block != block) {
            added_.push_back({.block = block, .entity = count_});
        }
        added_.back().cells |= BlockGrid::bit_of(cell);
        return true;
    };
    const auto [first, last] = cells_around(position, entity_radius);
    const Cell home = position.cell();
    // On each axis the sprite reaches into one neighbour at most.
    const Cell other = first + last - home;
    cover(home);
    const bool along_x = cover({other.x, home.y});
    const bool along_y = cover({home.x, other.y});
    if (along_x || along_y) {
        cover(other);
    }
    ++count_;
}

void InterestFilter::build_index() {
    // A counting sort by block, which makes a spatial index. Filling moves each start up to the
    // next, hence the offset of two.
    block_starts_.assign(cache_.blocks().count() + 2, 0);
    for (const Footprint& footprint : added_) {
        ++block_starts_[footprint.block + 2];
    }
    std::partial_sum(block_starts_.begin(), block_starts_.end(), block_starts_.begin());
    by_block_.resize(added_.size());
    visible_.resize(count_ + 1);
    for (const Footprint& footprint : added_) {
        by_block_[block_starts_[footprint.block + 1]++] = footprint;
    }
}

std::span<const InterestFilter::Index> InterestFilter::visible_from(Point position, Fixed lead,
                                                                    const Doors& doors, int range) {
    const int spread = std::clamp((lead + cell_size - 1) / cell_size, 1, PvsCache::widest_spread);
    seen_.assign(count_ / 64 + 1, 0);
    const Pvs own = cache_.from(position.cell(), spread, range);
    mark(own.doors_shut, seen_);
    if (!own.doors.empty()) {
        look_through_doors(position, spread, lead, doors, range);
    }

    return list_bits(seen_, visible_);
}

void InterestFilter::mark(CellSet cells, EntityMask& mask) const {
    cells.for_each_run([&](std::uint32_t first, CellSet::Words run) {
        const std::uint32_t start = block_starts_[first];
        for (const Footprint& footprint :
             std::span(by_block_).subspan(start, block_starts_[first + run.size()] - start)) {
            const std::uint64_t touches =
                (footprint.cells & run[footprint.block - first]) != 0 ? 1 : 0;
            mask[footprint.entity / 64] |= touches << (footprint.entity % 64);
        }
    });
}

void InterestFilter::find_open_doors(CellSet candidates, Point viewer, Fixed lead,
                                     const Doors& doors) {
    candidates.for_each_block([&](std::uint32_t block, std::uint64_t in_block) {
        std::uint64_t& unvisited = cells_in_line_[block];
        const std::uint64_t found = in_block & unvisited;
        unvisited &= ~found;
        for_each_bit(found, [&](int bit) {
            const Cell cell = cache_.blocks().cell_of(block, bit, viewer.cell());
            // The viewer's client predicts a door's opening before the server hears of it.
            const Fixed opens_within = door_reach + cells(0.25) + lead;
            if ((within(viewer, Point::centre_of(cell), opens_within) &&
                 doors.opens_by_itself(*terrain_, cell)) ||
                doors.opening(terrain_->door_at(cell)) > 0) {
                open_doors_.push_back(cell);
            }
        });
    });
}

/// Doors act as portals. An entity beyond one is visible if a chain of open doors leads to it, and
/// it would be in the viewer's line of sight with every door open.
void InterestFilter::look_through_doors(Point position, int spread, Fixed lead, const Doors& doors,
                                        int range) {
    Pvs own = cache_.from(position.cell(), spread, range);
    for (const CellSet in_line : {own.doors_shut, own.beyond_doors}) {
        in_line.for_each_block(
            [this](std::uint32_t block, std::uint64_t cells) { cells_in_line_[block] |= cells; });
    }
    open_doors_.clear();
    find_open_doors(own.doors, position, lead, doors);
    beyond_doors_.assign(seen_.size(), 0);
    for (std::size_t next = 0; next < open_doors_.size(); ++next) {
        const Pvs beyond = cache_.from(open_doors_[next], 0, range);
        mark(beyond.doors_shut, beyond_doors_);
        find_open_doors(beyond.doors, position, lead, doors);
    }

    own = cache_.from(position.cell(), spread, range);
    for (const CellSet in_line : {own.doors_shut, own.beyond_doors}) {
        in_line.for_each_block(
            [this](std::uint32_t block, std::uint64_t /*cells*/) { cells_in_line_[block] = 0; });
    }
    if (open_doors_.empty()) {
        return;
    }
    in_line_.assign(seen_.size(), 0);
    mark(own.beyond_doors, in_line_);
    for (std::size_t word = 0; word < seen_.size(); ++word) {
        seen_[word] |= beyond_doors_[word] & in_line_[word];
    }
}

} // namespace raywire
