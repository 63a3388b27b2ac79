// Makes text from users and from the network safe to show in a terminal, a log or the game.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace raywire {

/// `text` as valid UTF-8 on one line. Invalid bytes become U+FFFD, tabs and line breaks become
/// spaces, and control, zero-width and direction-changing characters are dropped.
std::string printable(std::string_view text);

/// The longest start of valid UTF-8 `text` that has at most `max_bytes` and cuts no character.
std::string_view shorten(std::string_view text, std::size_t max_bytes);

/// `printable(text)` without spaces at its ends, in at most `max_bytes`.
std::string printable_line(std::string_view text, std::size_t max_bytes);

} // namespace raywire
