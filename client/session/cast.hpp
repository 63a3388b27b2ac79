// The players, rockets and pickups that snapshots have shown, as they were at any recent moment.
#pragma once

#include "client/session/name_book.hpp"
#include "client/session/track.hpp"
#include "common/sim/terrain.hpp"

namespace raywire {

class Cast {
public:
    Cast() { members_.reserve(2 * max_entities); }

    void clear() { members_.clear(); }
    void add(const Snapshot& snapshot);

    /// Fills the view's players, rockets and pickups, and forgets those that have left by then.
    void show(FineTicks moment, Seconds elapsed, const Terrain& terrain, const NameBook& names,
              WorldView& view);

private:
    struct Member {
        Entity entity; ///< The newest.
        Track track;
        std::optional<Tick> gone_at;
        std::optional<Tick> died_at;
        float walked = 0;
    };
    static void update(Member& member, const Entity& entity, Tick tick);

    std::vector<Member> members_; ///< By key.
    bool crowded_ = false;
};

} // namespace raywire
