// The pieces of music that the game can play.
#pragma once

#include <cstddef>
#include <cstdint>

namespace raywire {

enum class Track : std::uint8_t { menu, castle, garden, night, battle, boss };

inline constexpr std::size_t track_count = static_cast<std::size_t>(Track::boss) + 1;

} // namespace raywire
