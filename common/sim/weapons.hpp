// The weapons, and the trigger logic that the server runs and the client predicts.
#pragma once

#include "common/rules/units.hpp"

#include <array>
#include <optional>
#include <string_view>

namespace raywire {

enum class Weapon : std::uint8_t { pistol, shotgun, launcher };

struct WeaponSpec {
    std::string_view name;
    std::uint8_t cooldown = 0; ///< Ticks from one shot to the next.
    std::uint8_t reload = 0;   ///< Ticks to refill itself when empty. 0: it needs pickups.
    std::uint8_t max_ammo = 0;
    std::uint8_t pickup_ammo = 0;
    int damage = 0;     ///< Of one pellet, or at the middle of a blast.
    int pellets = 1;    ///< 0: it fires a rocket.
    int pellet_gap = 0; ///< The angle between neighbouring pellets.
};

constexpr std::array weapon_specs = {
    WeaponSpec{.name = "pistol",
               .cooldown = 16,
               .reload = 70,
               .max_ammo = 12,
               .pickup_ammo = 12,
               .damage = 20},
    WeaponSpec{.name = "shotgun",
               .cooldown = 50,
               .max_ammo = 24,
               .pickup_ammo = 8,
               .damage = 12,
               .pellets = 7,
               .pellet_gap = degrees(2)},
    WeaponSpec{.name = "launcher",
               .cooldown = 55,
               .max_ammo = 12,
               .pickup_ammo = 4,
               .damage = 100,
               .pellets = 0},
};
constexpr std::size_t weapon_count = weapon_specs.size();

constexpr const WeaponSpec& spec_of(Weapon weapon) {
    return weapon_specs.at(static_cast<std::size_t>(weapon));
}

constexpr Fixed bullet_range = cells(96);
/// A little wider than the body, as the sprite's arms are.
constexpr Fixed hit_radius = cells(0.3);
constexpr Fixed rocket_step = cells(13.0 / ticks_per_second);
constexpr Fixed blast_radius = cells(2.25);

/// Where pellet number `pellet` of a shot toward `aim` goes. The fan is the same every time.
inline Angle pellet_angle(const WeaponSpec& spec, Angle aim, int pellet) {
    return aim.turned((2 * pellet - (spec.pellets - 1)) * spec.pellet_gap / 2);
}

/// What a player carries.
struct Arsenal {
    Weapon held = Weapon::pistol;
    std::uint8_t cooldown = 0;
    std::array<std::uint8_t, weapon_count> ammo{spec_of(Weapon::pistol).max_ammo};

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
