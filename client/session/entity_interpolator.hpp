// Entity interpolation: shows the players, enemies, projectiles and pickups of the snapshots at any
// recent moment.
#pragma once

#include "client/session/interpolation_buffer.hpp"
#include "client/session/player_names.hpp"
#include "common/sim/terrain.hpp"

namespace raywire {

class EntityInterpolator {
public:
    EntityInterpolator() { tracked_.reserve(2 * max_entities); }

    void clear() { tracked_.clear(); }
    void add(const Snapshot& snapshot);

    /// Fills the view's lists of them, and forgets those that have left by then.
    void show(FineTicks moment, Seconds elapsed, const Terrain& terrain, const PlayerNames& names,
              WorldView& view);

private:
    struct Tracked {
        Entity entity; ///< The newest.
        InterpolationBuffer buffer;
        std::optional<Tick> gone_at;
        std::optional<Tick> died_at;
        float walked = 0;
    };
    static void update(Tracked& tracked, const Entity& entity, Tick tick);

    std::vector<Tracked> tracked_; ///< By key.
    bool crowded_ = false;
};

} // namespace raywire
