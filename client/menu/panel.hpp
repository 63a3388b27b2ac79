// The dark box behind a page of the menu. It is as tall as its rows, or scrolls if they do not fit.
#pragma once

#include "client/input/ui_input.hpp"
#include "client/menu/scroll_bar.hpp"

#include <optional>

namespace raywire {

class Panel {
public:
    /// Draws it, as tall as its rows were in the last frame, and clips the canvas to it. With
    /// `aside` it is at the left edge. `to_show` is a row to scroll to, relative to `origin`.
    void begin(Canvas& canvas, const UiInput& input, float width, bool aside,
               const std::optional<Box>& to_show);
    void end(Canvas& canvas, float rows_height);
    /// For another page: it scrolls to the top, and is in the middle of the screen again.
    void rewind();

    /// Where the first row starts, which may be scrolled out of sight.
    glm::vec2 origin() const { return box_.corner + glm::vec2(padding, padding - scroll_); }
    float row_width() const { return box_.size.x - 2 * padding; }
    bool contains(glm::vec2 point) const { return box_.contains(point); }

private:
    static constexpr float padding = 22;

    float overflow() const { return rows_height_ + 2 * padding - box_.size.y; }

    Box box_;
    /// From the screen's middle. A click pins it, so that a row stays under the pointer while rows
    /// below it come and go.
    std::optional<float> pinned_top_;
    float rows_height_ = 0;
    float scroll_ = 0;
    ScrollBar scroll_bar_;
};

} // namespace raywire
