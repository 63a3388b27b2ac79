// What the player's keyboard layout prints on each key, for shortcuts and for the names of keys.
#pragma once

#include "client/input/button.hpp"

#include <array>

namespace raywire {

/// The keys below this are those that type a character.
inline constexpr std::size_t printing_key_count = 163;

/// For each key, the character that it types without Shift; 0 where that is unknown.
using KeyboardLayout = std::array<char32_t, printing_key_count>;

/// The key for a shortcut such as Ctrl+Z: the one that types the letter. A layout without that
/// letter, such as Russian, has its shortcuts where a US keyboard does.
Button shortcut_key(const KeyboardLayout& layout, char capital);

/// What is printed on the cap of `key`, which types `character`. 0 where its US name is the better
/// label: for digits, and for scripts whose keyboards have Latin letters printed too.
char32_t keycap_of(Button key, char32_t character);

} // namespace raywire
