// The trigger logic, which the server runs and the client predicts.
#pragma once

#include "common/rules/items.hpp"

namespace raywire {

/// A little wider than the body, as the sprite's arms are.
constexpr Fixed hit_radius = cells(0.3);

/// Where a shot goes that leaves `ammo_left`. That number picks its place in a fixed pattern, so
/// the shooter's client can predict the scatter.
inline Angle shot_heading(const WeaponSpec& spec, Angle aim, std::uint8_t ammo_left) {
    constexpr std::array<int, 7> thirds{0, 2, -1, 3, -2, 1, -3};
    return aim.turned(thirds[ammo_left % thirds.size()] * spec.scatter / 3);
}

/// Where pellet number `pellet` of a shot toward `aim` goes. The fan is the same every time.
inline Angle pellet_angle(const WeaponSpec& spec, Angle aim, int pellet) {
    return aim.turned((2 * pellet - (spec.pellets - 1)) * spec.pellet_gap / 2);
}

/// What a player carries.
struct Arsenal {
    Weapon held = sidearm;
    std::uint8_t cooldown = 0;
    std::array<std::uint8_t, weapon_count> ammo{spec_of(sidearm).max_ammo};

    std::uint8_t& ammo_of(Weapon weapon) { return ammo.at(static_cast<std::size_t>(weapon)); }
    std::uint8_t ammo_of(Weapon weapon) const { return ammo.at(static_cast<std::size_t>(weapon)); }
    /// A weapon is carried for as long as it can shoot.
    bool has(Weapon weapon) const { return ammo_of(weapon) > 0 || spec_of(weapon).reload > 0; }
    bool reloading() const { return ammo_of(held) == 0 && spec_of(held).reload > 0; }
    bool operator==(const Arsenal&) const = default;
};

/// One tick of handling weapons. Returns the weapon that went off, if any.
std::optional<Weapon> step_weapons(Arsenal& arsenal, bool trigger, std::optional<Weapon> wanted);

} // namespace raywire
