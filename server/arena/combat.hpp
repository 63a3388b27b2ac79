// Shots, projectiles and the damage that they do.
#pragma once

#include "server/arena/arena.hpp"

namespace raywire {

/// `shooter`'s weapon goes off. Hitscan is lag-compensated: it meets the others where they were at
/// `seen_at`, as the shooter saw them, but walls and doors as they are now.
void fire(Arena& arena, Actor& shooter, Weapon weapon, FineTicks seen_at);

/// The parts of `fire`, for enemies, who have their own damage. A kill is credited to `weapon`.
void fire_hitscan(Arena& arena, Actor& shooter, Weapon weapon, int damage, Angle heading,
                  FineTicks seen_at);
void launch(Arena& arena, const Actor& shooter, Weapon weapon, int damage, Angle heading);
void hurt(Arena& arena, Actor& victim, Actor& attacker, Weapon weapon, int damage, Point from);

/// One tick of every projectile's flight.
void fly_projectiles(Arena& arena);

} // namespace raywire
