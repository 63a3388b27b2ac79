// What each enemy sounds like.
#pragma once

#include "client/audio/sound_design.hpp"

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace raywire {

enum class Utterance : std::uint8_t { alert, wind_up, attack, flinch, death };

inline constexpr std::size_t utterance_count = 5;

/// Throws std::logic_error for an unknown name.
SoundDesign voice_of(std::string_view enemy, Utterance utterance);

} // namespace raywire
