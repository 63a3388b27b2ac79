// The sounds that the game can make.
#pragma once

#include <cstddef>
#include <cstdint>

namespace raywire {

/// An index into the designs that `Audio` was given. More may follow the ones named here.
enum class Sound : std::uint8_t {
    explosion,
    step,
    door_open,
    door_close,
    pickup_health,
    pickup_ammo,
    pickup_weapon,
    hit_confirm,
    hurt,
    death,
    respawn,
    empty_click,
    chat,
    menu_click,
    flag_taken, ///< By the player's own team.
    flag_lost,
    flag_dropped,
    flag_returned,
    capture_won,
    capture_lost,
    pickup_key,
    pickup_treasure,
    door_locked,
    secret_found,
    wall_slides,
    knock,
    level_done,
    match_end,
};

inline constexpr std::size_t fixed_sound_count = static_cast<std::size_t>(Sound::match_end) + 1;

} // namespace raywire
