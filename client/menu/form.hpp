// An immediate-mode GUI for a menu page: a panel of rows, for keyboard, mouse and gamepad alike.
//
// Up and down choose a row, left and right change its value, and Enter or A presses it.
#pragma once

#include "client/menu/focus.hpp"
#include "client/menu/panel.hpp"
#include "client/menu/text_field.hpp"
#include "client/settings/settings.hpp"

#include <span>
#include <string>

namespace raywire {

struct FormStyle {
    float width = 620;
    bool aside = false; ///< At the left edge, so that the world stays in view.
};

/// Which of Up and Down the focused widget takes for itself, so that they do not move the focus.
struct KeptSteps {
    bool up = false;
    bool down = false;
};

/// What a page keeps from one frame to the next.
struct FormState {
    Panel panel;
    Focus focus;
    std::optional<TextField> field; ///< The focused row's, if that is a text field.
    Focus::Id field_id = 0;
    std::optional<Focus::Id> dragged;
    KeptSteps kept_steps;
    bool clicked = false; ///< The player pressed or changed something in the last frame.

    /// Resets the page to how it opens: scrolled to the top, with its first row focused.
    void rewind();
};

/// Lasts for one frame. A widget's id is the hash of its label, so labels must be unique in a form.
class Form {
public:
    Form(const Canvas& screen, const UiInput& input, FormState& state, const FormStyle& style = {});
    Form(const Form&) = delete;
    Form& operator=(const Form&) = delete;
    ~Form();

    void title(std::string_view text);
    void picture(const Picture& picture);
    void note(std::string_view text, Paint paint = palette::quiet);
    /// A note that is cut to one line, so that the page keeps its height.
    void line(std::string_view text, Paint paint = palette::quiet);
    void gap();

    bool button(const char* label);
    /// Side by side. Returns which was pressed.
    std::optional<std::size_t> buttons(std::span<const char* const> labels);
    /// A button with a second line, and a remark at its right end.
    bool entry(const char* id, std::string_view heading, std::string_view detail,
               std::string_view remark);
    /// The same in one line.
    bool listed(const char* id, std::string_view heading, std::string_view remark);
    /// A caption and a row of small buttons. Returns which was pressed.
    std::optional<std::size_t> cells(const char* label, std::span<const std::string> texts);

    /// Shows `value` between arrows, and returns the step that the player took: -1, 0 or 1.
    int stepper(const char* label, std::string_view value);
    bool toggle(const char* label, bool& value);
    bool slider(const char* label, float& value, Range range, float step, std::string_view shown);
    /// A text field, which takes typing while it has the focus. Returns whether Enter was pressed.
    bool field(const char* label, std::string& text, const FieldStyle& style);
    /// Gives the focus to a widget that is yet to come.
    void focus(std::string_view label);
    /// Call after changing the text of a field, which may have the focus.
    void reset_field() { state_.field.reset(); }

    /// A stepper through the values of an enum, whose names are shown capitalised.
    template <typename Enum>
    void choice(const char* label, Enum& value, std::span<const std::string_view> names) {
        value = static_cast<Enum>(choose(label, static_cast<std::size_t>(value), names));
    }
    std::size_t choose(const char* label, std::size_t index,
                       std::span<const std::string_view> names);

    // For a widget in a file of its own, such as `Table`.

    struct Item {
        Focus::Id id = 0;
        Box box;
        bool hovered = false;
        bool pressed = false;
        bool focused = false;
    };

    /// Takes the next row of the page.
    Box next_row(float height);
    /// Registers a widget for focus navigation, and hit-tests it against the mouse.
    Item add_widget(std::string_view label, const Box& box);
    /// The same, and draws its background.
    Item item(std::string_view label, const Box& box);
    Canvas& canvas() { return canvas_; }
    const UiInput& input() const { return input_; }
    glm::vec2 pointer() const { return input_.devices().pointer / canvas_.scale(); }
    /// Whether the pointer is on a part of `box` that is not scrolled out of sight.
    bool points_at(const Box& box) const {
        return box.contains(pointer()) && state_.panel.contains(pointer());
    }
    /// Whether Enter, Space or A was pressed.
    bool confirms() const;
    /// For the next frame, in which `kept_step` is then -1, 0 or 1.
    void keep_steps(KeptSteps steps) { state_.kept_steps = steps; }
    int kept_step() const { return kept_step_; }

private:
    Item labelled_row(const char* label);
    void write_caption(const Box& row, std::string_view text, bool focused);
    void write_heading(const Item& row, float height, std::string_view heading,
                       std::string_view remark);
    void write_centred(const Box& box, std::string_view text, const TextStyle& style);
    bool by_mouse() const { return input_.devices().pressed(Button::mouse_left); }

    Canvas canvas_;
    const UiInput& input_;
    FormState& state_;
    float width_ = 0;
    float height_ = 0; ///< Of the rows so far.
    int kept_step_ = 0;
    bool field_has_focus_ = false;
};

} // namespace raywire
