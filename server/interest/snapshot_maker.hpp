// Turns the arena into each player's own snapshot of it: what the interest filter lets through, by
// priority where that is more than fits.
#pragma once

#include "common/net/snapshot.hpp"
#include "server/arena/arena.hpp"
#include "server/interest/interest_filter.hpp"

namespace raywire {

/// When each entity last went to one client, which raises the priority of those that have waited.
class SentLog {
public:
    /// A hash without collision handling: entities that share a slot only get a less exact
    /// priority.
    std::uint8_t& at(const Entity& entity) {
        return rounds_[(entity.id + 1021 * static_cast<unsigned>(entity.kind)) % rounds_.size()];
    }
    std::uint8_t round = 0;

private:
    std::array<std::uint8_t, player_limit> rounds_{};
};

struct Viewer {
    const Player& player;
    /// How far ahead of its snapshots the client's own movement runs.
    Duration lead{};
    /// Effects up to this tick have reached the client.
    Tick acknowledged{};
    SentLog& sent;
    bool near_only = false; ///< Far entities wait for a later snapshot.
};

class SnapshotMaker {
public:
    /// For the arena's present level, whose terrain `cache` is of. `arena` must outlive the maker.
    SnapshotMaker(const Arena& arena, PvsCache cache);

    /// Fills in all of `snapshot` that comes from the arena.
    void make(const Viewer& viewer, Snapshot& snapshot);
    /// Prefetches for the two snapshots that are made after this one.
    void prefetch_for(const Player& next, const Player& after_next) const {
        interest_.prefetch_for(next.position, after_next.position);
    }

private:
    struct Candidate {
        float priority = 0;
        InterestFilter::Index index = 0;
    };

    void gather_entities();
    Point position_of(InterestFilter::Index index) const;
    std::span<const InterestFilter::Index> visible_in_endless(Point viewer, Fixed lead);
    void add_pickups_near(Point viewer, Snapshot& snapshot) const;
    void add_entities(std::span<const InterestFilter::Index> visible, const Player& eyes,
                      const Viewer& viewer, Snapshot& snapshot);
    void keep_highest_priority(Point viewer, SentLog& sent);
    void add_effects(std::span<const InterestFilter::Index> visible, const Player& eyes,
                     Tick acknowledged, Snapshot& snapshot) const;

    const Arena* arena_;
    InterestFilter interest_;
    std::optional<Tick> gathered_at_;
    /// By rising key, but for the doors of an endless level, whose pickups are not here. In the
    /// interest filter, the effects follow them.
    std::vector<Entity> entities_;
    std::size_t effect_count_ = 0;
    std::vector<InterestFilter::Index> nearby_;
    std::vector<Candidate> candidates_;
};

} // namespace raywire
