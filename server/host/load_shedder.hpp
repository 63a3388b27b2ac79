// Load shedding: a server that cannot keep up sends less, so that it still takes all input and its
// game does not slow down. Far things are updated less often first, and then whole snapshots.
#pragma once

#include "common/net/snapshot.hpp"

namespace raywire {

struct SnapshotPace {
    Ticks interval = snapshot_interval;
    int far_every = 1; ///< One snapshot in so many has the far entities.
    bool operator==(const SnapshotPace&) const = default;
};

class LoadShedder {
public:
    /// Call after each tick, with whether the next was due already when it began.
    void observe(bool is_behind);
    SnapshotPace pace() const;

private:
    std::size_t level_ = 0;
    int ticks_ = 0;
    int ticks_behind_ = 0;
    int easy_reviews_ = 0;
};

} // namespace raywire
