#include "common/net/snapshot.hpp"

#include "common/net/prefetch.hpp"

#include <algorithm>

namespace raywire {

const Snapshot& SnapshotHistory::keep(Snapshot& snapshot) {
    if (count_ == capacity_) {
        forget_oldest(1);
    }
    if (count_ == slots_.size()) {
        slots_.emplace_back();
    }
    std::swap(slots_[count_], snapshot);
    prefetch(std::span<const Entity>(snapshot.entities)); // The next is about to be written there.
    snapshot.entities.reserve(max_entities);
    snapshot.effects.reserve(max_effects);
    return slots_[count_++];
}

const Snapshot* SnapshotHistory::find(Tick tick) const {
    const std::span kept(slots_.data(), count_);
    const auto found = std::ranges::find(kept, tick, &Snapshot::tick);
    return found != kept.end() ? &*found : nullptr;
}

void SnapshotHistory::forget_before(Tick tick) {
    const std::span kept(slots_.data(), count_);
    forget_oldest(std::ranges::lower_bound(kept, tick, {}, &Snapshot::tick) - kept.begin());
}

void SnapshotHistory::prefetch_list() const {
    prefetch(std::span(slots_.data(), std::min(count_ + 1, slots_.size())));
}

void SnapshotHistory::prefetch_entities(Tick tick) const {
    if (const Snapshot* snapshot = find(tick)) {
        prefetch(std::span<const Entity>(snapshot->entities));
    }
}

void SnapshotHistory::forget_oldest(std::size_t count) {
    const std::span kept(slots_.data(), count_);
    std::rotate(kept.begin(), kept.begin() + static_cast<std::ptrdiff_t>(count), kept.end());
    count_ -= count;
}

} // namespace raywire
