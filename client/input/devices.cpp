#include "client/input/devices.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

/// A worn stick may rest this far from its centre.
constexpr float dead_zone = 0.2F;
/// A quarter of the way from -1 to 1.
constexpr float trigger_threshold = -0.5F;

/// A scaled radial dead zone: the output rises from 0 at its edge, with no jump.
glm::vec2 without_dead_zone(glm::vec2 stick) {
    const float length = glm::length(stick);
    if (length <= dead_zone) {
        return {};
    }
    return stick / length * std::min(1.0F, (length - dead_zone) / (1 - dead_zone));
}

} // namespace

Button Devices::any_pressed() const {
    for (std::size_t code = 0; code < button_count; ++code) {
        if (pressed_[code]) {
            return static_cast<Button>(code);
        }
    }
    return Button::none;
}

bool Devices::in_use() const {
    return down_.any() || released_.any() || wheel != 0 || !typed.empty() ||
           left_stick != glm::vec2() || right_stick != glm::vec2();
}

void Devices::begin_frame() {
    with_control &= released_.none();
    pressed_.reset();
    released_.reset();
    mouse_motion = {};
    wheel = 0;
    typed.clear();
}

void Devices::set(Button button, bool down) {
    if (down != down_[index(button)]) {
        (down ? pressed_ : released_)[index(button)] = true;
    }
    down_[index(button)] = down;
}

void Devices::set(const Gamepad& pad) {
    for (std::size_t i = 0; i < pad.buttons.size(); ++i) {
        set(Button::pad_a + static_cast<int>(i), pad.buttons[i] != 0);
    }
    left_stick = without_dead_zone({pad.axes[0], pad.axes[1]});
    right_stick = without_dead_zone({pad.axes[2], pad.axes[3]});
    set(Button::pad_left_trigger, pad.axes[4] > trigger_threshold);
    set(Button::pad_right_trigger, pad.axes[5] > trigger_threshold);
}

} // namespace raywire
