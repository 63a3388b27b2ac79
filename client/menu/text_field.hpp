// A box that shows a line of text, and lets the keyboard and the mouse edit it.
#pragma once

#include "client/menu/line_editor.hpp"
#include "client/overlay/canvas.hpp"

namespace raywire {

struct FieldStyle {
    const char* hint = "";
    std::size_t max_bytes = 64;
    bool secret = false;
};

/// Draws a field that does not have the keyboard focus.
void draw_idle_field(Canvas& canvas, const Box& box, std::string_view text,
                     const FieldStyle& style);

/// The field that has the keyboard focus.
class TextField {
public:
    TextField(std::string_view text, const FieldStyle& style) : editor_(text, style.max_bytes) {}

    /// Returns whether Enter was pressed.
    bool edit(const Canvas& canvas, const Box& box, const UiInput& input, const FieldStyle& style);
    void draw(Canvas& canvas, const Box& box, const FieldStyle& style);
    std::string text() const { return editor_.text(); }

private:
    /// The cursor's x at `position`, from the start of the text.
    float offset_of(const Canvas& canvas, std::size_t position, const FieldStyle& style) const;

    LineEditor editor_;
    float scroll_ = 0;
    bool dragging_ = false;
};

} // namespace raywire
