#include "client/menu/line_editor.hpp"

#include "tests/support/catch.hpp"

namespace raywire {
namespace {

struct Typist {
    /// One frame in which these keys go down and up, and `typed` arrives.
    void frame(std::initializer_list<Button> keys, const std::u32string& typed = {}) {
        devices.begin_frame();
        for (const Button key : keys) {
            devices.set(key, true);
            devices.set(key, false);
        }
        devices.typed = typed;
        input.update(devices, std::chrono::milliseconds(16));
        editor.edit(input, {[this] { return clipboard; },
                            [this](const std::string& text) { clipboard = text; }});
    }
    void shortcut(char capital) { frame({Button::left_control, static_cast<Button>(capital)}); }

    Devices devices;
    UiInput input;
    std::string clipboard;
    LineEditor editor{"old text", 12};
};

} // namespace

TEST_CASE_METHOD(Typist, "typing replaces what a field held, and undo brings it back") {
    frame({}, U"né");
    CHECK(editor.text() == "né");
    shortcut('Z');
    shortcut('Z');
    CHECK(editor.text() == "old text");
}

TEST_CASE_METHOD(Typist, "keys move and delete by characters, and with Control by words") {
    frame({}, U"aя bc");
    frame({Button::left_control, Button::backspace});
    CHECK(editor.text() == "aя ");
    frame({Button::left});
    frame({Button::backspace});
    frame({Button::home}, U">");
    frame({Button::del});
    CHECK(editor.text() == "> ");
}

TEST_CASE_METHOD(Typist, "a full field takes no more, and never half a character") {
    frame({Button::end}, U"!世界");
    CHECK(editor.text() == "old text!世");
    frame({Button::home}, U"x");
    CHECK(editor.text() == "old text!世");
}

TEST_CASE_METHOD(Typist, "a selection is cut, and a paste is one printable line") {
    editor.move_cursor(4, false);
    editor.move_cursor(1, true);
    shortcut('X');
    CHECK(clipboard == "ld ");
    clipboard = " a\x1B\nb\xFF\r\n";
    shortcut('V');
    CHECK(editor.text() == "oa b\uFFFDtext");
}

TEST_CASE_METHOD(Typist, "a shortcut counts when Control comes up within its frame") {
    devices.set(Button::left_control, true);
    frame({});
    shortcut('X');
    CHECK(clipboard == "old text");
}

TEST_CASE_METHOD(Typist, "on AZERTY a shortcut is on the key that types its letter") {
    devices.layout['Q'] = U'a';
    devices.layout['A'] = U'q';
    frame({Button::end});
    shortcut('A');
    CHECK(editor.selection().first == editor.selection().second);
    shortcut('Q');
    shortcut('X');
    CHECK(clipboard == "old text");
}

TEST_CASE_METHOD(Typist, "Control counts wherever the layout has put it") {
    devices.with_control = true;
    frame({Button{280}, Button{'X'}}); // Caps Lock.
    CHECK(clipboard == "old text");
}

TEST_CASE_METHOD(Typist, "a letter typed with AltGr is no shortcut") {
    frame({Button::end});
    frame({Button::left_control, Button::right_alt, static_cast<Button>('A')}, U"ą");
    CHECK(editor.text() == "old textą");
}

} // namespace raywire
