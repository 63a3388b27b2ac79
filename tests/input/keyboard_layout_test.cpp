#include "client/input/keyboard_layout.hpp"

#include "tests/support/catch.hpp"

namespace raywire {
namespace {

/// From what the three rows of letters type.
KeyboardLayout layout_with(std::u32string_view characters) {
    constexpr std::string_view us_keys = "QWERTYUIOPASDFGHJKL;ZXCVBNM,./";
    KeyboardLayout layout{};
    for (std::size_t i = 0; i < us_keys.size(); ++i) {
        layout.at(us_keys[i]) = characters.at(i);
    }
    return layout;
}

TEST_CASE("a shortcut is on the key that types its letter") {
    const KeyboardLayout azerty = layout_with(U"azertyuiopqsdfghjklmwxcvbn,;:!");
    CHECK(shortcut_key(azerty, 'A') == Button{'Q'});
    CHECK(shortcut_key(azerty, 'Z') == Button{'W'});
    const KeyboardLayout dvorak = layout_with(U"',.pyfgcrlaoeuidhtns;qjkxbmwvz");
    CHECK(shortcut_key(dvorak, 'C') == Button{'I'});
    CHECK(shortcut_key(dvorak, 'V') == Button{'.'});
    CHECK(shortcut_key(dvorak, 'Z') == Button{'/'});
}

TEST_CASE("without Latin letters the shortcuts are where a US keyboard has them") {
    const KeyboardLayout russian = layout_with(U"йцукенгшщзфывапролджячсмитьбю.");
    CHECK(shortcut_key(russian, 'A') == Button{'A'});
    CHECK(shortcut_key(russian, 'V') == Button{'V'});
}

TEST_CASE("a letter that the layout lacks does not take another letter's key") {
    KeyboardLayout layout{};
    layout['X'] = U'c';
    CHECK(shortcut_key(layout, 'X') == Button::none);
}

TEST_CASE("a key is labelled as its cap is") {
    CHECK(keycap_of(Button{'W'}, U'z') == U'Z');
    CHECK(keycap_of(Button{'W'}, U'ц') == U'Ц');
    CHECK(keycap_of(Button{';'}, U'ö') == U'Ö');
    CHECK(keycap_of(Button{'-'}, U'ß') == U'ß');
    CHECK(keycap_of(Button{'1'}, U'&') == 0);
    CHECK(keycap_of(Button{'A'}, U'ش') == 0);
}

} // namespace
} // namespace raywire
