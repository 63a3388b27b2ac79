// The mix of pickups for a level that gets them from a program, and not from its maker.
#pragma once

#include "common/rules/items.hpp"

namespace raywire {

/// The sidearm is the one weapon that is no pickup.
constexpr std::size_t weapon_pickups = weapon_count - 1;

/// The kind of the pickup with this number. Weapons take turns with health and ammunition, so the
/// first `pickup_cycle_length` include every kind.
PickupKind pickup_in_turn(std::size_t number);

/// The same for the weapons alone.
PickupKind weapon_in_turn(std::size_t number);

constexpr std::size_t pickup_cycle_length = 2 * std::max<std::size_t>(weapon_pickups, 2);

} // namespace raywire
