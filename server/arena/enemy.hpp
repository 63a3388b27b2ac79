// An actor that a co-op map has placed. Its rules are its kind's row of the enemy table.
#pragma once

#include "common/world/map.hpp"
#include "server/arena/actor.hpp"

namespace raywire {

/// One that is left out at this difficulty is `away`.
struct Enemy : Actor {
    const EnemySpawn* origin = nullptr;
    int max_health = 0;
    Activity activity = Activity::waiting;
    Tick until{}; ///< When a wind-up, a strike or a flinch ends.
    bool has_woken = false;

    PlayerId quarry{};
    Tick quarry_seen{};
    Point mark; ///< Where it aims.
    Tick may_attack{};
    int attacks_made = 0;
    int strikes_left = 0;
    int sidestep = 1; ///< To the left, or with -1 to the right.

    std::uint16_t damage_noticed = 0;
    int pain = 0; ///< Damage since it last flinched.

    std::size_t patrol_leg = 0;
    Tick patrols_until{}; ///< It stands still while no player is near.
    Tick moved_at{};

    const EnemySpec& spec() const { return spec_of(origin->kind); }
    bool is_awake() const { return alive() && activity != Activity::waiting; }
    bool passes_for_a_statue() const { return spec().lies_in_wait && !has_woken; }
    /// Whether a shot's noise, or another's cry, can wake it.
    bool listens() const { return !origin->deaf && !passes_for_a_statue(); }
};

} // namespace raywire
