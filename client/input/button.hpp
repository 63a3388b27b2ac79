// One numbering and one set of names for keys, mouse buttons and gamepad buttons.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace raywire {

/// A key has GLFW's code, which names its physical position on a US keyboard, whatever the layout.
/// Only the keys that the program itself refers to are named here.
enum class Button : std::uint16_t {
    none = 0,
    space = 32,
    escape = 256,
    enter,
    tab,
    backspace,
    insert,
    del,
    right,
    left,
    down,
    up,
    page_up,
    page_down,
    home,
    end,
    keypad_enter = 335,
    left_shift = 340,
    left_control,
    right_shift = 344,
    right_control,
    right_alt,

    mouse_left = 350, ///< GLFW's eight mouse buttons follow.
    mouse_right,

    pad_a = 360, ///< In the order of GLFW's gamepad buttons, and then the triggers.
    pad_b,
    pad_x,
    pad_y,
    pad_left_bumper,
    pad_right_bumper,
    pad_back,
    pad_start,
    pad_guide,
    pad_left_thumb,
    pad_right_thumb,
    pad_up,
    pad_right,
    pad_down,
    pad_left,
    pad_left_trigger,
    pad_right_trigger,
};

inline constexpr std::size_t button_count = static_cast<std::size_t>(Button::pad_right_trigger) + 1;

/// The button `count` places after `first`.
constexpr Button operator+(Button first, int count) {
    return static_cast<Button>(static_cast<int>(first) + count);
}

constexpr bool is_bound(Button button) {
    return button != Button::none;
}
constexpr bool is_key(Button button) {
    return is_bound(button) && button < Button::mouse_left;
}
constexpr bool is_on_gamepad(Button button) {
    return button >= Button::pad_a;
}

/// The name in the settings file, such as "W", "Left Shift", "Mouse 1" or "Pad A".
std::string button_name(Button button);
std::optional<Button> button_named(std::string_view name);

} // namespace raywire
