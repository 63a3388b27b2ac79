// Input for menus and text fields: held keys auto-repeat, and the left stick acts as a D-pad.
#pragma once

#include "client/input/devices.hpp"

#include <chrono>

namespace raywire {

class UiInput {
public:
    /// Call once a frame. `devices` must last until the next call.
    void update(const Devices& devices, std::chrono::duration<float> elapsed);

    const Devices& devices() const { return *devices_; }
    /// Whether it was pressed, or auto-repeated, during this frame.
    bool pressed_or_repeated(Button button) const {
        return pressed_or_repeated_[static_cast<std::size_t>(button)];
    }
    /// From the arrow keys, Tab and the gamepad: -1, 0 or 1, to the right and down.
    glm::ivec2 step() const;
    bool pointer_moved() const { return pointer_moved_; }

    bool shift() const {
        return modifier_down(Button::left_shift) || modifier_down(Button::right_shift);
    }
    /// Windows reports AltGr, which types letters, as Control and Alt together.
    bool control() const {
        return (devices_->with_control || modifier_down(Button::left_control) ||
                modifier_down(Button::right_control)) &&
               !modifier_down(Button::right_alt);
    }
    /// Whether Control and this letter were pressed, wherever the keyboard's layout has it.
    bool shortcut(char capital) const {
        return control() && pressed_or_repeated(shortcut_key(devices_->layout, capital));
    }

private:
    /// A modifier released during this frame still counts: in a slow frame, a shortcut's last key
    /// can be pressed and all its keys released.
    bool modifier_down(Button button) const {
        return devices_->held(button) || devices_->released(button);
    }

    const Devices* devices_ = nullptr;
    std::bitset<button_count> held_;
    std::bitset<button_count> pressed_or_repeated_;
    std::array<float, button_count> seconds_to_repeat_{};
    glm::vec2 pointer_{};
    bool pointer_moved_ = false;
};

} // namespace raywire
