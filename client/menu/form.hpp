// A page of the menu: a panel of rows that the keyboard, the mouse and a gamepad work alike.
//
// Up and down choose a row, left and right change its value, and Enter or A presses it.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/settings/settings.hpp"

#include <span>
#include <string>

namespace raywire {

struct FormStyle {
    float width = 620;
    bool aside = false;     ///< At the left edge, so that the world stays in view.
    bool returning = false; ///< If it is just opening, light the row that it was left on.
};

struct FieldStyle {
    const char* hint = "";
    std::size_t max_bytes = 64;
    bool secret = false;
};

/// Gives ImGui's own widgets the game's look, at the canvas's scale. Call before making any.
void style_widgets(const Canvas& canvas);

/// Makes the text field that comes next, with this label, take the keyboard in this very frame.
void start_typing_in(const char* label);

/// Lasts for one frame. Labels differ within a form.
class Form {
public:
    /// `clicked` is set when the player presses or changes anything.
    Form(const Canvas& screen, const char* id, bool& clicked, const FormStyle& style = {});
    Form(const Form&) = delete;
    Form& operator=(const Form&) = delete;
    ~Form();

    void title(std::string_view text);
    void picture(const Picture& picture);
    void note(std::string_view text, Paint paint = palette::quiet);
    void gap();

    bool button(const char* label);
    /// A button with a second line, and a remark at its right end.
    bool entry(const char* id, std::string_view heading, std::string_view detail,
               std::string_view remark);
    /// A caption and a row of small buttons. Returns which was pressed.
    std::optional<std::size_t> cells(const char* label, std::span<const std::string> texts);

    /// Shows `value` between arrows, and returns the step that the player took: -1, 0 or 1.
    int stepper(const char* label, std::string_view value);
    bool toggle(const char* label, bool& value);
    bool slider(const char* label, float& value, Range range, float step, std::string_view shown);
    /// Takes what is typed for as long as it is lit. Returns whether Enter was pressed in it.
    bool field(const char* label, std::string& text, const FieldStyle& style);

    /// A stepper through the values of an enum, whose names are shown with a capital.
    template <typename Enum>
    void choice(const char* label, Enum& value, std::span<const std::string_view> names) {
        value = static_cast<Enum>(choose(label, static_cast<std::size_t>(value), names));
    }
    std::size_t choose(const char* label, std::size_t index,
                       std::span<const std::string_view> names);

private:
    struct Item {
        Box box;
        bool pressed = false;
        bool focused = false;
    };

    Box next_box(glm::vec2 size) const;
    Item item(const char* id, glm::vec2 size);
    Item labelled_row(const char* label);
    void write_caption(const Box& row, std::string_view text, bool focused);
    void write_centred(const Box& box, std::string_view text, const TextStyle& style);
    float pointer_x() const;

    Canvas canvas_;
    float width_ = 0;
    bool& clicked_;
};

} // namespace raywire
