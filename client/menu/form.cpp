#include "client/menu/form.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <utility>

namespace raywire {
namespace {

constexpr float row_height = 38;
constexpr float row_gap = 4;
constexpr float text_inset = 14;
/// The share of a row that its caption takes.
constexpr float caption_share = 0.42F;

Focus::Id id_of(std::string_view label) {
    return std::hash<std::string_view>{}(label);
}

Box value_part(const Box& row) {
    const float left = row.size.x * caption_share;
    return {row.corner + glm::vec2(left, 0), row.size - glm::vec2(left + text_inset, 0)};
}

} // namespace

void FormState::rewind() {
    panel.rewind();
    focus.clear();
    field.reset();
    kept_steps = {};
}

Form::Form(const Canvas& screen, const UiInput& input, FormState& state, const FormStyle& style)
    : canvas_(screen), input_(input), state_(state) {
    state_.clicked = false;
    if (!input.devices().held(Button::mouse_left)) {
        state_.dragged.reset();
    }
    glm::ivec2 step = input.step();
    if (const KeptSteps kept = std::exchange(state_.kept_steps, {});
        (step.y < 0 ? kept.up : kept.down) && !input.pressed_or_repeated(Button::tab)) {
        kept_step_ = std::exchange(step.y, 0);
    }
    state_.panel.begin(canvas_, input, style.width, style.aside, state_.focus.begin_frame(step));
    width_ = state_.panel.row_width();
}

Form::~Form() {
    state_.panel.end(canvas_, height_ - row_gap);
    if (!field_has_focus_) {
        state_.field.reset();
    }
}

Box Form::next_row(float height) {
    const Box row{state_.panel.origin() + glm::vec2(0, height_), {width_, height}};
    height_ += height + row_gap;
    return row;
}

Form::Item Form::add_widget(std::string_view label, const Box& box) {
    Item result{id_of(label), box};
    result.hovered = points_at(box);
    result.pressed = result.hovered && by_mouse();
    if (result.pressed) {
        state_.focus.set(result.id);
    }
    result.focused = state_.focus.add(result.id, {box.corner - state_.panel.origin(), box.size});
    return result;
}

Form::Item Form::item(std::string_view label, const Box& box) {
    const Devices& devices = input_.devices();
    Item result = add_widget(label, box);
    // A nudge of the mouse must not end typing, so while a field is active, hovering only
    // highlights.
    if (result.hovered && input_.pointer_moved() && !state_.field &&
        !devices.held(Button::mouse_left)) {
        state_.focus.set(result.id);
    }
    result.pressed |= result.focused && confirms();
    const bool highlighted = result.focused || (state_.field && result.hovered);
    canvas_.fill(box, highlighted ? faded(palette::accent, 0.2F) : faded(palette::slate, 0.5F));
    if (result.focused) {
        canvas_.fill({box.corner, {4, box.size.y}}, palette::accent);
    }
    state_.clicked |= result.pressed;
    return result;
}

void Form::focus(std::string_view label) {
    state_.focus.set(id_of(label));
}

bool Form::confirms() const {
    return std::ranges::any_of(
        std::array{Button::enter, Button::keypad_enter, Button::space, Button::pad_a},
        [this](Button button) { return input_.devices().pressed(button); });
}

void Form::write_caption(const Box& row, std::string_view text, bool focused) {
    canvas_.write(row.corner + glm::vec2(text_inset, (row.size.y - height_of(Font::body)) / 2),
                  text, {Font::body, focused ? palette::accent : palette::text});
}

void Form::write_centred(const Box& box, std::string_view text, const TextStyle& style) {
    canvas_.write(box.centre() - glm::vec2(0, height_of(style.font) / 2),
                  canvas_.fitting(text, style.font, box.size.x),
                  {style.font, style.paint, Align::centre});
}

Form::Item Form::labelled_row(const char* label) {
    const Item row = item(label, next_row(row_height));
    write_caption(row.box, label, row.focused);
    return row;
}

void Form::write_heading(const Item& row, float height, std::string_view heading,
                         std::string_view remark) {
    const glm::vec2 end{row.box.end().x - text_inset,
                        row.box.corner.y + (height - height_of(Font::small)) / 2 + 1};
    const float taken = canvas_.write(end, remark, {Font::small, palette::cool, Align::right}).x;
    write_caption({row.box.corner, {width_, height}},
                  canvas_.fitting(heading, Font::body, width_ - taken - 3 * text_inset),
                  row.focused);
}

void Form::title(std::string_view text) {
    const Box box = next_row(58);
    canvas_.write(box.corner - glm::vec2(0, 4), text, {Font::large, palette::accent});
    canvas_.fill({box.corner + glm::vec2(0, 46), {width_, 2}}, faded(palette::accent, 0.5F));
}

void Form::picture(const Picture& picture) {
    const Box box = next_row(picture.size().y * width_ / picture.size().x);
    canvas_.image(picture, Box{{0, 0}, picture.size()}, box);
    height_ += 8;
}

void Form::note(std::string_view text, Paint paint) {
    const TextStyle style{Font::small, paint, Align::left, width_};
    const Box row = next_row(canvas_.measure(text, style).y + 10);
    canvas_.write(row.corner + glm::vec2(0, 4), text, style);
}

void Form::line(std::string_view text, Paint paint) {
    canvas_.write(next_row(height_of(Font::small) + 2).corner,
                  canvas_.fitting(text, Font::small, width_), {Font::small, paint});
}

void Form::gap() {
    next_row(8);
}

bool Form::button(const char* label) {
    const Item row = item(label, next_row(row_height));
    write_centred(row.box, label, {Font::body, row.focused ? palette::accent : palette::text});
    return row.pressed;
}

std::optional<std::size_t> Form::buttons(std::span<const char* const> labels) {
    const Box row = next_row(row_height);
    const float pitch = (width_ + row_gap) / static_cast<float>(labels.size());
    std::optional<std::size_t> pressed;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const Item one = item(labels[i], {row.corner + glm::vec2(static_cast<float>(i) * pitch, 0),
                                          {pitch - row_gap, row_height}});
        write_centred(one.box, labels[i],
                      {Font::body, one.focused ? palette::accent : palette::text});
        pressed = one.pressed ? i : pressed;
    }
    return pressed;
}

bool Form::entry(const char* id, std::string_view heading, std::string_view detail,
                 std::string_view remark) {
    const Item row = item(id, next_row(54));
    const float room = width_ - 2 * text_inset;
    write_heading(row, 33, heading, remark);
    canvas_.write(row.box.corner + glm::vec2(text_inset, 31),
                  canvas_.fitting(detail, Font::small, room), {Font::small, palette::quiet});
    return row.pressed;
}

bool Form::listed(const char* id, std::string_view heading, std::string_view remark) {
    const Item row = item(id, next_row(row_height));
    write_heading(row, row_height, heading, remark);
    return row.pressed;
}

std::optional<std::size_t> Form::cells(const char* label, std::span<const std::string> texts) {
    constexpr float height = 28;
    const Box row = next_row(height);
    const float caption_width = width_ / 3;
    const float pitch = (width_ - caption_width) / static_cast<float>(texts.size());
    std::optional<std::size_t> pressed;
    bool focused = false;
    for (std::size_t i = 0; i < texts.size(); ++i) {
        const glm::vec2 offset{caption_width + static_cast<float>(i) * pitch + 4, 0};
        const Item cell =
            item(label + std::to_string(i), {row.corner + offset, {pitch - 4, height}});
        write_centred(cell.box, texts[i],
                      {Font::small, cell.focused ? palette::accent : palette::text});
        focused |= cell.focused;
        pressed = cell.pressed ? i : pressed;
    }
    canvas_.write(row.corner + glm::vec2(0, 5), label,
                  {.font = Font::small,
                   .paint = focused ? palette::accent : palette::text,
                   .max_width = caption_width});
    return pressed;
}

int Form::stepper(const char* label, std::string_view value) {
    const Item row = labelled_row(label);
    const Box part = value_part(row.box);
    const glm::vec2 arrow{28, row_height};
    const TextStyle arrows{Font::small, row.focused ? palette::accent : palette::quiet};
    write_centred({part.corner, arrow}, "◀", arrows);
    write_centred({part.end() - arrow, arrow}, "▶", arrows);
    write_centred(Box::around(part.centre(), part.size - glm::vec2(2 * arrow.x, 0)), value, {});

    if (row.pressed) {
        return by_mouse() && std::abs(pointer().x - part.corner.x) < part.size.x / 3 ? -1 : 1;
    }
    const int step = row.focused ? input_.step().x : 0;
    state_.clicked |= step != 0;
    return step;
}

std::size_t Form::choose(const char* label, std::size_t index,
                         std::span<const std::string_view> names) {
    std::string shown(names[index]);
    shown[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(shown[0])));
    return (index + names.size() + stepper(label, shown)) % names.size();
}

bool Form::toggle(const char* label, bool& value) {
    const bool changed = stepper(label, value ? "On" : "Off") != 0;
    value ^= changed;
    return changed;
}

bool Form::slider(const char* label, float& value, Range range, float step,
                  std::string_view shown) {
    const Item row = labelled_row(label);
    const Box part = value_part(row.box);
    const Box track{{part.corner.x + 8, part.centre().y - 3}, {part.size.x - 96, 6}};
    const float span = range.max - range.min;

    float wanted = value;
    if (row.pressed && by_mouse() && pointer().x >= part.corner.x - 8) {
        state_.dragged = row.id;
    }
    if (state_.dragged == row.id) {
        wanted = range.min + span * (pointer().x - track.corner.x) / track.size.x;
    } else if (row.focused) {
        wanted += step * static_cast<float>(input_.step().x);
    }
    const float before = value;
    if (wanted != value) {
        value = std::clamp(std::round(wanted / step) / std::round(1000 / step) * 1000, range.min,
                           range.max);
    }

    const float filled = track.size.x * std::clamp((value - range.min) / span, 0.0F, 1.0F);
    canvas_.fill(track, palette::black);
    canvas_.fill({track.corner, {filled, track.size.y}}, palette::accent);
    canvas_.fill(Box::around({track.corner.x + filled, track.centre().y}, {8, 20}), palette::text);
    canvas_.write({part.end().x, part.centre().y - height_of(Font::body) / 2}, shown,
                  {.align = Align::right});
    return value != before;
}

bool Form::field(const char* label, std::string& text, const FieldStyle& style) {
    const Item row = add_widget(label, next_row(row_height));
    const Box caption{row.box.corner, {width_ * caption_share, row_height}};
    const Box box{{caption.end().x, caption.corner.y}, {width_ - caption.size.x, row_height}};
    canvas_.fill(caption, faded(palette::slate, 0.5F));
    if (!row.focused) {
        write_caption(row.box, label, false);
        draw_idle_field(canvas_, box, text, style);
        return false;
    }
    canvas_.fill(caption, faded(palette::accent, 0.15F));
    canvas_.fill({caption.corner, {4, row_height}}, palette::accent);
    write_caption(row.box, label, true);

    field_has_focus_ = true;
    if (std::exchange(state_.field_id, row.id) != row.id || !state_.field) {
        state_.field.emplace(text, style);
    }
    const bool entered = state_.field->edit(canvas_, box, input_, style);
    state_.field->draw(canvas_, box, style);
    text = state_.field->text();
    return entered;
}

} // namespace raywire
