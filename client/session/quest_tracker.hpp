// Keeps the view's part for co-op: the tally and the keys, what has just been found, and what is at
// hand.
#pragma once

#include "client/session/world_view.hpp"
#include "common/net/messages.hpp"
#include "common/sim/doors.hpp"

namespace raywire {

class QuestTracker {
public:
    /// Call each frame, once the view has the player and the match in place.
    void show(const std::optional<message::TallyAt>& tally, FineTicks moment,
              const Terrain& terrain, const Doors& doors, WorldView& view);

private:
    /// What is there when the player arrives is no news.
    bool has_keys_ = false;
    bool has_tally_ = false;
};

/// The kinds of enemy that are in `map` by `rules`.
EnemyKinds cast_of(const Map& map, const Rules& rules);

} // namespace raywire
