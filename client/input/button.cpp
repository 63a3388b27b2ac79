#include "client/input/button.hpp"

#include <GLFW/glfw3.h>

#include <array>
#include <utility>

namespace raywire {
namespace {

static_assert(static_cast<int>(Button::escape) == GLFW_KEY_ESCAPE);
static_assert(static_cast<int>(Button::enter) == GLFW_KEY_ENTER);
static_assert(static_cast<int>(Button::backspace) == GLFW_KEY_BACKSPACE);
static_assert(static_cast<int>(Button::del) == GLFW_KEY_DELETE);
static_assert(static_cast<int>(Button::mouse_left) > GLFW_KEY_LAST);
static_assert(Button::mouse_left + GLFW_MOUSE_BUTTON_LAST < Button::pad_a);
static_assert(Button::pad_a + GLFW_GAMEPAD_BUTTON_LAST == Button::pad_left);

constexpr auto key_names = std::to_array<std::pair<int, const char*>>({
    {GLFW_KEY_SPACE, "Space"},
    {GLFW_KEY_ESCAPE, "Esc"},
    {GLFW_KEY_ENTER, "Enter"},
    {GLFW_KEY_TAB, "Tab"},
    {GLFW_KEY_BACKSPACE, "Backspace"},
    {GLFW_KEY_INSERT, "Insert"},
    {GLFW_KEY_DELETE, "Delete"},
    {GLFW_KEY_RIGHT, "Right"},
    {GLFW_KEY_LEFT, "Left"},
    {GLFW_KEY_DOWN, "Down"},
    {GLFW_KEY_UP, "Up"},
    {GLFW_KEY_PAGE_UP, "Page Up"},
    {GLFW_KEY_PAGE_DOWN, "Page Down"},
    {GLFW_KEY_HOME, "Home"},
    {GLFW_KEY_END, "End"},
    {GLFW_KEY_CAPS_LOCK, "Caps Lock"},
    {GLFW_KEY_PAUSE, "Pause"},
    {GLFW_KEY_KP_ENTER, "Keypad Enter"},
    {GLFW_KEY_LEFT_SHIFT, "Left Shift"},
    {GLFW_KEY_LEFT_CONTROL, "Left Ctrl"},
    {GLFW_KEY_LEFT_ALT, "Left Alt"},
    {GLFW_KEY_RIGHT_SHIFT, "Right Shift"},
    {GLFW_KEY_RIGHT_CONTROL, "Right Ctrl"},
    {GLFW_KEY_RIGHT_ALT, "Right Alt"},
});

constexpr std::array pad_names = {"A",     "B",     "X",     "Y",  "LB", "RB",
                                  "Back",  "Start", "Guide", "LS", "RS", "Up",
                                  "Right", "Down",  "Left",  "LT", "RT"};
static_assert(Button::pad_a + pad_names.size() == Button::pad_right_trigger + 1);

std::string key_name(int key) {
    for (const auto& [code, name] : key_names) {
        if (code == key) {
            return name;
        }
    }
    if (key > GLFW_KEY_SPACE && key <= GLFW_KEY_GRAVE_ACCENT) {
        return {static_cast<char>(key)};
    }
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F25) {
        return 'F' + std::to_string(key - GLFW_KEY_F1 + 1);
    }
    if (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_9) {
        return "Keypad " + std::to_string(key - GLFW_KEY_KP_0);
    }
    return "Key " + std::to_string(key);
}

} // namespace

std::string button_name(Button button) {
    const int code = static_cast<int>(button);
    if (button == Button::none) {
        return "None";
    }
    if (is_key(button)) {
        return key_name(code);
    }
    if (is_on_gamepad(button)) {
        return std::string("Pad ") + pad_names.at(code - static_cast<int>(Button::pad_a));
    }
    return "Mouse " + std::to_string(code - static_cast<int>(Button::mouse_left) + 1);
}

std::optional<Button> button_named(std::string_view name) {
    for (std::size_t code = 0; code < button_count; ++code) {
        if (button_name(static_cast<Button>(code)) == name) {
            return static_cast<Button>(code);
        }
    }
    return std::nullopt;
}

} // namespace raywire
