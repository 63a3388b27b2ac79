// The sounds that the game can make.
#pragma once

#include <cstddef>
#include <cstdint>

namespace raywire {

enum class Sound : std::uint8_t {
    pistol,
    shotgun,
    launcher,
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
    match_end,
};

inline constexpr std::size_t sound_count = static_cast<std::size_t>(Sound::match_end) + 1;

} // namespace raywire
