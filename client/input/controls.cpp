#include "client/input/controls.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr float key_turn_per_second = 2.5F;
constexpr float key_look_per_second = 1.2F;
constexpr float stick_turn_per_second = 3.5F;
constexpr float radians_per_mouse_count = 0.0022F;
/// In the classic scheme, a mouse pushed this fast walks at full speed.
constexpr float walking_counts_per_second = 400;

float axis(const Controls& controls, Action negative, Action positive) {
    return static_cast<float>(int{controls.held(positive)} - int{controls.held(negative)});
}

float within_one(float value) {
    return std::clamp(value, -1.0F, 1.0F);
}

} // namespace

Controls read_controls(const Devices& devices, const ControlSettings& settings,
                       std::chrono::duration<float> elapsed) {
    Controls controls;
    for (std::size_t action = 0; action < action_count; ++action) {
        const Slots& slots = settings.bindings.of(static_cast<Action>(action));
        controls.held_actions[action] =
            std::ranges::any_of(slots, [&](Button button) { return devices.held(button); });
        controls.pressed_actions[action] =
            std::ranges::any_of(slots, [&](Button button) { return devices.pressed(button); });
    }

    const float seconds = elapsed.count();
    float forward = axis(controls, Action::back, Action::forward) - devices.left_stick.y;
    float strafe = devices.left_stick.x;
    float turn_keys = axis(controls, Action::turn_left, Action::turn_right);
    const float side_keys = axis(controls, Action::left, Action::right);
    glm::vec2 mouse = devices.mouse_motion * settings.sensitivity;
    if (settings.scheme == Scheme::classic) {
        turn_keys += side_keys;
        forward -= seconds > 0 ? mouse.y / (seconds * walking_counts_per_second) : 0;
        mouse.y = 0;
    } else {
        strafe += side_keys;
    }

    // A quadratic response curve gives fine aim near the stick's centre.
    const glm::vec2 stick =
        devices.right_stick * glm::length(devices.right_stick) * settings.sensitivity * seconds;
    const float look_down = mouse.y * radians_per_mouse_count + stick.y * key_look_per_second;

    controls.forward = within_one(forward);
    controls.strafe = within_one(strafe);
    controls.turn = within_one(turn_keys) * key_turn_per_second * seconds +
                    mouse.x * radians_per_mouse_count + stick.x * stick_turn_per_second;
    controls.look =
        axis(controls, Action::look_down, Action::look_up) * key_look_per_second * seconds +
        (settings.invert_look ? look_down : -look_down);
    controls.zoom = devices.wheel;
    return controls;
}

} // namespace raywire
