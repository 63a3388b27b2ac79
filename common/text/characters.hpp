// Single characters: reading and writing them as UTF-8, and what Unicode says of each.
#pragma once

#include <string>
#include <string_view>

namespace raywire {

/// Removes the first character from `text`, which must have one. An invalid byte reads as U+FFFD.
char32_t take_character(std::string_view& text);
void append_character(std::string& text, char32_t character);

bool is_capital(char32_t character);
bool is_small_letter(char32_t character);
/// An accent, a vowel sign or the like, which belongs to the character before it.
bool is_mark(char32_t character);
/// It takes room, and has no ink.
bool is_space(char32_t character);
/// It has neither: a control, a joiner, a variation selector, a Hangul filler.
bool is_invisible(char32_t character);
/// Unicode gives it no meaning, so a font may draw anything for it.
bool is_private_use(char32_t character);

/// Whether a line may end between two characters: after a space, or around those of Chinese,
/// Japanese and Korean, where punctuation stays with its text.
bool may_break_between(char32_t before, char32_t after);

} // namespace raywire
