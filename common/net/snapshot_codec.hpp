// Delta compression: a snapshot travels as its difference from a baseline, which is an older one
// that the client has acknowledged.
#pragma once

#include "common/net/flat.hpp"
#include "common/net/snapshot.hpp"

namespace raywire {

namespace wire {
struct Snapshot;
}

constexpr Ticks oldest_baseline{255};

flatbuffers::Offset<wire::Snapshot> write_snapshot(flat::Builder& builder, const Snapshot& snapshot,
                                                   const Snapshot* baseline);

/// Turns the snapshots of one level back into whole ones.
class SnapshotDecoder {
public:
    enum class Entities : std::uint8_t { read, skipped };

    explicit SnapshotDecoder(Entities entities = Entities::read) : entities_(entities) {}

    /// `now` is the server's tick, to within minutes.
    void restart(LevelSerial level, Tick now, bool is_endless = false);

    /// Null where `delta` is malformed, of another level, or no newer than the last one. The result
    /// is valid until the next call.
    const Snapshot* decode(const wire::Snapshot& delta);
    /// The tick to acknowledge.
    std::optional<Tick> newest() const { return started_ ? std::optional(tick_) : std::nullopt; }

private:
    Entities entities_;
    LevelSerial level_{};
    Tick tick_{};
    bool is_endless_ = false;
    bool started_ = false;
    SnapshotHistory history_{oldest_baseline / snapshot_interval + 1};
    Snapshot next_;
};

} // namespace raywire
