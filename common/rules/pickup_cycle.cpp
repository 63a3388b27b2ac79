#include "common/rules/pickup_cycle.hpp"

namespace raywire {

PickupKind weapon_in_turn(std::size_t number) {
    return item_named(all_pickup_kinds, item_of(all_weapons[1 + number % weapon_pickups]).name);
}

PickupKind pickup_in_turn(std::size_t number) {
    if (number % 2 == 0) {
        return weapon_in_turn(number / 2);
    }
    return number % 4 == 1 ? pickup_named("health") : pickup_named("ammo");
}

} // namespace raywire
