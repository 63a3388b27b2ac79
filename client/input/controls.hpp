// Input mapping: turns buttons, mouse motion and sticks into actions and axes, relative to the
// view.
#pragma once

#include "client/input/bindings.hpp"
#include "client/input/devices.hpp"

#include <chrono>

namespace raywire {

/// In `classic`, the strafing keys turn, the mouse also walks, and Esc quits.
enum class Scheme : std::uint8_t { modern, classic };
constexpr std::array<std::string_view, 2> scheme_names = {"modern", "classic"};

struct ControlSettings {
    Scheme scheme = Scheme::modern;
    float sensitivity = 1; ///< Of the mouse and of the right stick.
    bool invert_look = false;
    Bindings bindings;
    bool operator==(const ControlSettings&) const = default;
};

/// One frame's controls. The default is no input.
struct Controls {
    float forward = 0; ///< -1..1.
    float strafe = 0;  ///< -1..1, to the right.
    float turn = 0;    ///< Radians to the right.
    float look = 0;    ///< The change in pitch, as a slope; positive is up.
    float zoom = 0;    ///< Wheel notches; positive zooms in.
    std::bitset<action_count> held_actions;
    std::bitset<action_count> pressed_actions;

    bool held(Action action) const { return held_actions[static_cast<std::size_t>(action)]; }
    bool pressed(Action action) const { return pressed_actions[static_cast<std::size_t>(action)]; }
    void ignore(Action action) {
        held_actions.reset(static_cast<std::size_t>(action));
        pressed_actions.reset(static_cast<std::size_t>(action));
    }
};

Controls read_controls(const Devices& devices, const ControlSettings& settings,
                       std::chrono::duration<float> elapsed);

} // namespace raywire
