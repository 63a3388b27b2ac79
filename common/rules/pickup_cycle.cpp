#include "common/rules/pickup_cycle.hpp"

namespace raywire {

PickupKind pickup_in_turn(std::size_t number) {
    const std::size_t turn = number / 2;
    if (number % 2 == 1) {
        return turn % 2 == 0 ? pickup_named("health") : pickup_named("ammo");
    }
    // The sidearm is the one weapon that is no pickup.
    return item_named(all_pickup_kinds, item_of(all_weapons[1 + turn % (weapon_count - 1)]).name);
}

} // namespace raywire
