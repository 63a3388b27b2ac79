#include "client/menu/text_field.hpp"

#include "client/window/window.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr float field_inset = 10;
constexpr float cursor_width = 2;

std::string as_shown(std::u32string_view characters, const FieldStyle& style) {
    return style.secret ? std::string(characters.size(), '*') : to_utf8(characters);
}

/// The part of a field that its line of text takes.
Box line_in(const Box& box) {
    return Box::around(box.centre(), {box.size.x - 2 * field_inset, height_of(Font::body)});
}

void draw_line(Canvas& canvas, const Box& box, const std::string& shown, float scroll,
               const FieldStyle& style) {
    const Box line = line_in(box);
    canvas.fill(box, faded(palette::black, 0.75F));
    canvas.begin_clip(line.grown(cursor_width));
    canvas.write(line.corner - glm::vec2(scroll, 0), shown.empty() ? style.hint : shown,
                 {.paint = shown.empty() ? faded(palette::quiet, 0.55F) : palette::text});
    canvas.end_clip();
}

} // namespace

void draw_idle_field(Canvas& canvas, const Box& box, std::string_view text,
                     const FieldStyle& style) {
    draw_line(canvas, box, as_shown(characters_of(text), style), 0, style);
}

bool TextField::edit(const Canvas& canvas, const Box& box, const UiInput& input,
                     const FieldStyle& style) {
    const Devices& devices = input.devices();
    const glm::vec2 pointer = devices.pointer / canvas.scale();
    const bool clicked = devices.pressed(Button::mouse_left) && box.contains(pointer);
    dragging_ = clicked || (dragging_ && devices.held(Button::mouse_left));
    if (dragging_) {
        const float aim = pointer.x - line_in(box).corner.x + scroll_;
        std::size_t position = 0;
        while (position < editor_.characters().size() &&
               offset_of(canvas, position, style) + offset_of(canvas, position + 1, style) <
                   2 * aim) {
            ++position;
        }
        editor_.move_cursor(position, !clicked || input.shift());
    }
    // A secret can be pasted, but not copied.
    editor_.edit(input, style.secret ? Clipboard{clipboard_text}
                                     : Clipboard{clipboard_text, set_clipboard_text});
    return devices.pressed(Button::enter) || devices.pressed(Button::keypad_enter);
}

void TextField::draw(Canvas& canvas, const Box& box, const FieldStyle& style) {
    const Box line = line_in(box);
    const float cursor = offset_of(canvas, editor_.cursor(), style);
    const float overhang = offset_of(canvas, editor_.characters().size(), style) - line.size.x;
    scroll_ = std::max(0.0F, std::clamp(std::min(scroll_, overhang), cursor - line.size.x, cursor));
    draw_line(canvas, box, as_shown(editor_.characters(), style), scroll_, style);

    const auto mark = [&](float from, float to, Paint paint) {
        canvas.fill({line.corner + glm::vec2(from - scroll_, 0), {to - from, line.size.y}}, paint);
    };
    const auto [first, end] = editor_.selection();
    canvas.begin_clip(line.grown(cursor_width));
    mark(offset_of(canvas, first, style), offset_of(canvas, end, style),
         faded(palette::accent, 0.4F));
    mark(cursor - cursor_width / 2, cursor + cursor_width / 2, palette::accent);
    canvas.end_clip();
}

float TextField::offset_of(const Canvas& canvas, std::size_t position,
                           const FieldStyle& style) const {
    return canvas.measure(as_shown(editor_.characters().substr(0, position), style)).x;
}

} // namespace raywire
