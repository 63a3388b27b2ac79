#include "client/input/keyboard_layout.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// For Latin-1, Greek and Cyrillic. `towupper` would depend on the locale.
char32_t capital_of(char32_t letter) {
    const auto within = [letter](char32_t first, char32_t last) {
        return letter >= first && letter <= last;
    };
    if (within(U'a', U'z') || within(U'à', U'ö') || within(U'ø', U'þ') || within(U'α', U'ρ') ||
        within(U'σ', U'ω') || within(U'а', U'я')) {
        return letter - 0x20;
    }
    return within(U'ѐ', U'џ') ? letter - 0x50 : letter;
}

} // namespace

Button shortcut_key(const KeyboardLayout& layout, char capital) {
    const auto* found = std::ranges::find(layout, static_cast<char32_t>(capital), capital_of);
    if (found != layout.end()) {
        return static_cast<Button>(found - layout.begin());
    }
    // GLFW's code for a letter's key is its capital.
    const char32_t in_its_place = capital_of(layout.at(capital));
    const bool taken = in_its_place >= U'A' && in_its_place <= U'Z';
    return taken ? Button::none : static_cast<Button>(capital);
}

char32_t keycap_of(Button key, char32_t character) {
    constexpr char32_t end_of_cyrillic = 0x500;
    const bool digit = key >= Button{'0'} && key <= Button{'9'}; // With Shift, on AZERTY.
    const bool combining = character >= 0x300 && character < 0x370;
    return digit || combining || character <= U' ' || character >= end_of_cyrillic
               ? 0
               : capital_of(character);
}

} // namespace raywire
