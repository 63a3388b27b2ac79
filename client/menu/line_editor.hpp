// Editing one line of text: a cursor, a selection and undo. stb_textedit is behind it.
#pragma once

#include "client/input/ui_input.hpp"

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace raywire {

struct Clipboard {
    std::function<std::string()> get;
    std::function<void(const std::string&)> set;
};

class LineEditor {
public:
    /// All of `text` starts selected, so that typing replaces it. It never grows past `max_bytes`.
    LineEditor(std::string_view text, std::size_t max_bytes);
    LineEditor(LineEditor&&) noexcept;
    LineEditor& operator=(LineEditor&&) noexcept;
    ~LineEditor();

    /// Applies what was typed in this frame, and the usual keys and shortcuts.
    void edit(const UiInput& input, const Clipboard& clipboard);
    /// With `selecting`, the selection is extended to `position`.
    void move_cursor(std::size_t position, bool selecting);

    std::string text() const;
    /// Positions count code points, not bytes.
    const std::u32string& characters() const;
    std::size_t cursor() const;
    std::pair<std::size_t, std::size_t> selection() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The code points of `printable(text)`.
std::u32string characters_of(std::string_view text);
std::string to_utf8(std::u32string_view characters);

} // namespace raywire
