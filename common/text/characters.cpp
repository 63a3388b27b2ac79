#include "common/text/characters.hpp"

#include <unicode_tables.hpp>
#include <utf8.h>

#include <algorithm>
#include <iterator>
#include <span>

namespace raywire {
namespace {

bool is_in(std::span<const char32_t> set, char32_t character) {
    return (std::ranges::upper_bound(set, character) - set.begin()) % 2 == 1;
}

} // namespace

char32_t take_character(std::string_view& text) {
    const std::string_view longest = text.substr(0, 4);
    const auto* at = longest.data();
    if (utf8::find_invalid(at, at + longest.size()) == at) {
        text.remove_prefix(1);
        return U'\uFFFD';
    }
    const char32_t character = utf8::unchecked::next(at);
    text.remove_prefix(at - text.data());
    return character;
}

void append_character(std::string& text, char32_t character) {
    utf8::unchecked::append(character, std::back_inserter(text));
}

bool is_capital(char32_t character) {
    return is_in(unicode_tables::capitals, character);
}

bool is_small_letter(char32_t character) {
    return is_in(unicode_tables::small_letters, character);
}

bool is_mark(char32_t character) {
    return is_in(unicode_tables::marks, character);
}

bool is_space(char32_t character) {
    return is_in(unicode_tables::spaces, character);
}

bool is_invisible(char32_t character) {
    return is_in(unicode_tables::invisibles, character);
}

bool is_private_use(char32_t character) {
    return is_in(unicode_tables::private_use, character);
}

bool may_break_between(char32_t before, char32_t after) {
    if (before == ' ' || after == ' ') {
        return after != ' ';
    }
    return (is_in(unicode_tables::wide, before) || is_in(unicode_tables::wide, after)) &&
           !is_in(unicode_tables::openers, before) && !is_in(unicode_tables::closers, after);
}

} // namespace raywire
