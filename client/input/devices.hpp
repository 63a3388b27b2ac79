// What the keyboard, the mouse and the gamepad did during one frame.
#pragma once

#include "client/input/button.hpp"
#include "client/input/keyboard_layout.hpp"

#include <glm/vec2.hpp>

#include <array>
#include <bitset>
#include <string>

namespace raywire {

/// A gamepad in the Xbox layout, as GLFW reports it. The default is one at rest.
struct Gamepad {
    std::array<unsigned char, 15> buttons{};
    /// Left stick, right stick (each x to the right and y down), left and right trigger; -1..1.
    std::array<float, 6> axes{0, 0, 0, 0, -1, -1};
};

class Devices {
public:
    /// Whether it is down, or was for a moment: a tap shorter than a frame still counts.
    bool held(Button button) const { return down_[index(button)] || pressed(button); }
    /// Whether it went down, or came up, during this frame.
    bool pressed(Button button) const { return pressed_[index(button)]; }
    bool released(Button button) const { return released_[index(button)]; }
    /// One of the buttons that went down during this frame, or `Button::none`.
    Button any_pressed() const;
    /// Whether any button, stick or wheel is in use.
    bool in_use() const;

    /// Forgets the last frame's presses, motion and typing.
    void begin_frame();
    void set(Button button, bool down);
    void set(const Gamepad& pad);

    glm::vec2 pointer{};      ///< Pixels of the framebuffer, from its top left corner.
    glm::vec2 mouse_motion{}; ///< The sum of all motion while the mouse was captured.
    float wheel = 0;          ///< Notches away from the player.
    glm::vec2 left_stick{};   ///< No longer than 1, and exactly 0 inside the dead zone.
    glm::vec2 right_stick{};
    std::u32string typed;
    KeyboardLayout layout{}; ///< As of the last key that went down.
    /// The system says that Control went with that key. A layout may put it on Caps Lock.
    bool with_control = false;

private:
    static std::size_t index(Button button) { return static_cast<std::size_t>(button); }

    std::bitset<button_count> down_;
    std::bitset<button_count> pressed_;
    std::bitset<button_count> released_;
};

} // namespace raywire
