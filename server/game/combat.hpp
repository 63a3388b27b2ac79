// Shots, rockets and the damage that they do.
#pragma once

#include "server/game/arena.hpp"

namespace raywire {

/// `shooter`'s weapon goes off. Bullets meet the others where they were at `seen_at`, as the
/// shooter saw them, but walls and doors as they are now.
void fire(Arena& arena, Player& shooter, Weapon weapon, FineTicks seen_at);

/// One tick of every rocket's flight.
void fly_rockets(Arena& arena);

} // namespace raywire
