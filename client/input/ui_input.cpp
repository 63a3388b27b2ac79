#include "client/input/ui_input.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// In seconds. Any faster, and a slightly long press would skip past a menu's rows.
constexpr float repeat_delay = 0.4F;
constexpr float repeat_period = 0.07F;
/// Caps a frame's time, so that a hitch does not turn a tap into a long press.
constexpr float longest_frame = 0.1F;

/// Whether the stick is pushed far enough to count as this D-pad button.
bool leans_toward(glm::vec2 stick, Button button) {
    constexpr float threshold = 0.5F;
    return (button == Button::pad_left && stick.x < -threshold) ||
           (button == Button::pad_right && stick.x > threshold) ||
           (button == Button::pad_up && stick.y < -threshold) ||
           (button == Button::pad_down && stick.y > threshold);
}

} // namespace

void UiInput::update(const Devices& devices, std::chrono::duration<float> elapsed) {
    pointer_moved_ = devices_ != nullptr && devices.pointer != pointer_;
    pointer_ = devices.pointer;
    devices_ = &devices;
    for (std::size_t code = 0; code < button_count; ++code) {
        const auto button = static_cast<Button>(code);
        const bool held = devices.held(button) || leans_toward(devices.left_stick, button);
        const bool fresh = devices.pressed(button) || (held && !held_[code]);
        float& wait = seconds_to_repeat_[code];
        wait -= std::min(elapsed.count(), longest_frame);
        held_[code] = held;
        pressed_or_repeated_[code] = fresh || (held && wait <= 0);
        if (pressed_or_repeated_[code]) {
            wait = fresh ? repeat_delay : repeat_period;
        }
    }
}

glm::ivec2 UiInput::step() const {
    const auto count = [this](Button key, Button pad) {
        return int{pressed_or_repeated(key) || pressed_or_repeated(pad)};
    };
    if (pressed_or_repeated(Button::tab)) {
        return {0, shift() ? -1 : 1};
    }
    return {count(Button::right, Button::pad_right) - count(Button::left, Button::pad_left),
            count(Button::down, Button::pad_down) - count(Button::up, Button::pad_up)};
}

} // namespace raywire
