// What pickups give, and when they come back.
#pragma once

#include "server/game/arena.hpp"

namespace raywire {

void lay_pickups(Arena& arena, const std::vector<Pickup>& pickups);

/// Whether taking one would give anything. One that would not is left lying.
bool is_useful(PickupKind kind, int health, const Arsenal& arsenal);

/// `player` takes what is useful within reach.
void collect_pickups(Arena& arena, Player& player);

} // namespace raywire
