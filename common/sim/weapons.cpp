#include "common/sim/weapons.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr std::uint8_t ticks_to_draw = 10;

Weapon best_carried(const Arsenal& arsenal) {
    std::size_t index = weapon_count - 1;
    while (!arsenal.has(static_cast<Weapon>(index))) {
        --index;
    }
    return static_cast<Weapon>(index);
}

void draw(Arsenal& arsenal, Weapon weapon) {
    arsenal.held = weapon;
    const std::uint8_t wait = arsenal.reloading() ? spec_of(weapon).reload : ticks_to_draw;
    arsenal.cooldown = std::max(arsenal.cooldown, wait);
}

} // namespace

std::optional<Weapon> step_weapons(Arsenal& arsenal, bool trigger, std::optional<Weapon> wanted) {
    if (wanted && *wanted != arsenal.held && arsenal.has(*wanted)) {
        draw(arsenal, *wanted);
    }
    if (arsenal.cooldown > 0 && --arsenal.cooldown > 0) {
        return std::nullopt;
    }
    const WeaponSpec& spec = spec_of(arsenal.held);
    if (!arsenal.has(arsenal.held)) {
        draw(arsenal, best_carried(arsenal));
        return std::nullopt;
    }
    if (arsenal.reloading()) {
        arsenal.ammo_of(arsenal.held) = spec.max_ammo;
    }
    if (!trigger) {
        return std::nullopt;
    }
    --arsenal.ammo_of(arsenal.held);
    arsenal.cooldown = arsenal.reloading() ? spec.reload : spec.cooldown;
    return arsenal.held;
}

} // namespace raywire
