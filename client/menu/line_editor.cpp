#include "client/menu/line_editor.hpp"

#include "common/text/printable.hpp"

#include <utf8.h>

#include <algorithm>

namespace {

/// The key codes that stb_textedit is given. `edit_shift` can be ORed with any of them.
enum EditKey : int {
    edit_left = 1,
    edit_right,
    edit_word_left,
    edit_word_right,
    edit_home,
    edit_end,
    edit_delete,
    edit_backspace,
    edit_undo,
    edit_redo,
    edit_shift = 0x100,
    edit_unused = 0x200, ///< The first of the codes for keys that are never sent.
};

} // namespace

#define STB_TEXTEDIT_CHARTYPE char32_t
#include <stb/stb_textedit.h>

#define STB_TEXTEDIT_IMPLEMENTATION
#define STB_TEXTEDIT_STRING std::u32string
#define STB_TEXTEDIT_STRINGLEN(line) static_cast<int>((line)->size())
#define STB_TEXTEDIT_LAYOUTROW(row, line, first)                                                   \
    (*(row) = {.num_chars = STB_TEXTEDIT_STRINGLEN(line) - (first)})
#define STB_TEXTEDIT_GETWIDTH(line, first, index) 1.0F
#define STB_TEXTEDIT_KEYTOTEXT(key) (-1)
#define STB_TEXTEDIT_GETCHAR(line, index) (*(line))[index]
#define STB_TEXTEDIT_NEWLINE U'\n'
#define STB_TEXTEDIT_IS_SPACE(character) ((character) == U' ')
#define STB_TEXTEDIT_DELETECHARS(line, first, count) (line)->erase(first, count)
#define STB_TEXTEDIT_INSERTCHARS(line, first, text, count) ((line)->insert(first, text, count), 1)
#define STB_TEXTEDIT_K_SHIFT edit_shift
#define STB_TEXTEDIT_K_LEFT edit_left
#define STB_TEXTEDIT_K_RIGHT edit_right
#define STB_TEXTEDIT_K_WORDLEFT edit_word_left
#define STB_TEXTEDIT_K_WORDRIGHT edit_word_right
#define STB_TEXTEDIT_K_TEXTSTART edit_home
#define STB_TEXTEDIT_K_TEXTEND edit_end
#define STB_TEXTEDIT_K_DELETE edit_delete
#define STB_TEXTEDIT_K_BACKSPACE edit_backspace
#define STB_TEXTEDIT_K_UNDO edit_undo
#define STB_TEXTEDIT_K_REDO edit_redo
#define STB_TEXTEDIT_K_UP edit_unused
#define STB_TEXTEDIT_K_DOWN (edit_unused + 1)
#define STB_TEXTEDIT_K_PGUP (edit_unused + 2)
#define STB_TEXTEDIT_K_PGDOWN (edit_unused + 3)
#define STB_TEXTEDIT_K_LINESTART (edit_unused + 4)
#define STB_TEXTEDIT_K_LINEEND (edit_unused + 5)
#include <stb/stb_textedit.h>

namespace raywire {

std::u32string characters_of(std::string_view text) {
    const std::string valid = printable(text);
    std::u32string characters;
    utf8::utf8to32(valid.begin(), valid.end(), std::back_inserter(characters));
    return characters;
}

std::string to_utf8(std::u32string_view characters) {
    std::string text;
    utf8::unchecked::utf32to8(characters.begin(), characters.end(), std::back_inserter(text));
    return text;
}

struct LineEditor::State {
    std::u32string line;
    std::size_t max_bytes = 0;
    STB_TexteditState stb{};

    std::string selected() const {
        const auto [first, end] = std::minmax(stb.select_start, stb.select_end);
        // An empty selection may lie past the end.
        return first == end ? "" : to_utf8(std::u32string_view(line).substr(first, end - first));
    }
    void select_all() {
        stb.select_start = 0;
        stb.cursor = stb.select_end = static_cast<int>(line.size());
    }
    void press(int key) {
        stb_textedit_key(&line, &stb, key);
        stb_textedit_clamp(&line, &stb);
    }
    /// Replaces the selection with as much of `text` as fits.
    void insert(std::string_view text) {
        const std::size_t kept = to_utf8(line).size() - selected().size();
        std::u32string fresh =
            characters_of(shorten(printable(text), max_bytes - std::min(kept, max_bytes)));
        if (!fresh.empty()) {
            stb_textedit_paste(&line, &stb, fresh.data(), static_cast<int>(fresh.size()));
        }
    }
    void handle_keys(const UiInput& input);
    void handle_shortcuts(const UiInput& input, const Clipboard& clipboard);
};

void LineEditor::State::handle_keys(const UiInput& input) {
    const bool by_words = input.control();
    const int shift = input.shift() ? edit_shift : 0;
    for (const auto& [button, key] :
         {std::pair{Button::left, by_words ? edit_word_left : edit_left},
          {Button::right, by_words ? edit_word_right : edit_right},
          {Button::home, edit_home},
          {Button::end, edit_end}}) {
        if (input.pressed_or_repeated(button)) {
            press(key | shift);
        }
    }
    const bool backward = input.pressed_or_repeated(Button::backspace);
    if (backward || input.pressed_or_repeated(Button::del)) {
        if (by_words && selected().empty()) {
            press((backward ? edit_word_left : edit_word_right) | edit_shift);
        }
        press(backward ? edit_backspace : edit_delete);
    }
}

void LineEditor::State::handle_shortcuts(const UiInput& input, const Clipboard& clipboard) {
    if (input.shortcut('A')) {
        select_all();
    }
    if ((input.shortcut('C') || input.shortcut('X')) && !selected().empty() && clipboard.set) {
        clipboard.set(selected());
        if (input.shortcut('X')) {
            stb_textedit_cut(&line, &stb);
        }
    }
    if (input.shortcut('V') || (input.shift() && input.pressed_or_repeated(Button::insert))) {
        insert(printable_line(clipboard.get(), max_bytes));
    }
    if (input.shortcut('Z') || input.shortcut('Y')) {
        stb.select_start = stb.select_end = 0;
        press(input.shortcut('Y') || input.shift() ? edit_redo : edit_undo);
    }
}

LineEditor::LineEditor(std::string_view text, std::size_t max_bytes)
    : state_(std::make_unique<State>(State{characters_of(text), max_bytes})) {
    stb_textedit_initialize_state(&state_->stb, 1);
    state_->select_all();
}

LineEditor::LineEditor(LineEditor&&) noexcept = default;
LineEditor& LineEditor::operator=(LineEditor&&) noexcept = default;
LineEditor::~LineEditor() = default;

void LineEditor::edit(const UiInput& input, const Clipboard& clipboard) {
    state_->handle_keys(input);
    state_->handle_shortcuts(input, clipboard);
    state_->insert(to_utf8(input.devices().typed));
}

void LineEditor::move_cursor(std::size_t position, bool selecting) {
    STB_TexteditState& stb = state_->stb;
    const int anchor = stb.select_start == stb.select_end ? stb.cursor : stb.select_start;
    stb.cursor = stb.select_end = static_cast<int>(std::min(position, state_->line.size()));
    stb.select_start = selecting ? anchor : stb.cursor;
}

std::string LineEditor::text() const {
    return to_utf8(state_->line);
}

const std::u32string& LineEditor::characters() const {
    return state_->line;
}

std::size_t LineEditor::cursor() const {
    return state_->stb.cursor;
}

std::pair<std::size_t, std::size_t> LineEditor::selection() const {
    return std::minmax(state_->stb.select_start, state_->stb.select_end);
}

} // namespace raywire
