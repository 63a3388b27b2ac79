// How each row of the item table looks and sounds. Its pictures are in the sheets, in the table's
// order: see docs/art.md.
#pragma once

#include "client/audio/sound_design.hpp"
#include "common/world/map.hpp"

namespace raywire {

struct ItemLooks {
    std::string_view name; ///< As in the item table.
    Sound taken = Sound::pickup_weapon;
    Colour on_minimap{0.45F, 0.78F, 1.0F};

    // The rest is for weapons.
    float crosshair_gap = 10; ///< Wider for a weapon that spreads.
    Colour projectile_light{1, 0.6F, 0.25F};
    SoundDesign shot;
};

const ItemLooks& looks_of(Weapon weapon);
const ItemLooks& looks_of(PickupKind kind);

/// The weapons' sounds are numbered after the game's other ones.
constexpr Sound shot_sound(Weapon weapon) {
    return static_cast<Sound>(fixed_sound_count + static_cast<std::size_t>(weapon));
}

/// The enemies' follow those.
constexpr Sound cry_sound(EnemyKind kind, Cry cry) {
    return static_cast<Sound>(fixed_sound_count + weapon_count +
                              static_cast<std::size_t>(kind) * cry_count +
                              static_cast<std::size_t>(cry));
}

/// By `Sound`, the weapons' and the enemies' included.
std::vector<SoundDesign> all_sound_designs();

} // namespace raywire
