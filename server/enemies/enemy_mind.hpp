// One enemy's state machine: it waits or patrols, hunts, winds up, strikes and flinches.
#pragma once

#include "common/world/random.hpp"
#include "server/arena/arena.hpp"
#include "server/enemies/flow_fields.hpp"

namespace raywire {

/// Visits the living enemies within `range` that are not awake, and some beyond it.
template <typename Visit>
void for_each_waiting(Arena& arena, Point place, Fixed range, Visit visit) {
    arena.bodies.near(place, range + tick_travel, [&](const Actor* body) {
        if (!is_player(body->id) && body->alive()) {
            if (Enemy& enemy = arena.enemies[index_of_enemy(body->id)]; !enemy.is_awake()) {
                visit(enemy);
            }
        }
    });
}

/// Whether an enemy that is waiting sees `player`.
bool notices(const Arena& arena, const Enemy& enemy, const Player& player);

/// Sets one that is waiting on `quarry`. With `raises_others`, those near it and in its sight
/// follow.
void wake(Arena& arena, Enemy& enemy, const Player& quarry, bool raises_others);

/// One tick of a living enemy.
void think(Arena& arena, Enemy& enemy, FlowFields& flow_fields, Random& random);

void cry_out(Arena& arena, const Enemy& enemy, Cry cry);

} // namespace raywire
