#include "client/overlay/imgui_input.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <utility>

namespace raywire {
namespace {

constexpr auto editing_keys = std::to_array<std::pair<ImGuiKey, int>>({
    {ImGuiKey_Tab, GLFW_KEY_TAB},
    {ImGuiKey_LeftArrow, GLFW_KEY_LEFT},
    {ImGuiKey_RightArrow, GLFW_KEY_RIGHT},
    {ImGuiKey_UpArrow, GLFW_KEY_UP},
    {ImGuiKey_DownArrow, GLFW_KEY_DOWN},
    {ImGuiKey_PageUp, GLFW_KEY_PAGE_UP},
    {ImGuiKey_PageDown, GLFW_KEY_PAGE_DOWN},
    {ImGuiKey_Home, GLFW_KEY_HOME},
    {ImGuiKey_End, GLFW_KEY_END},
    {ImGuiKey_Insert, GLFW_KEY_INSERT},
    {ImGuiKey_Delete, GLFW_KEY_DELETE},
    {ImGuiKey_Backspace, GLFW_KEY_BACKSPACE},
    {ImGuiKey_Space, GLFW_KEY_SPACE},
    {ImGuiKey_Enter, GLFW_KEY_ENTER},
    {ImGuiKey_Escape, GLFW_KEY_ESCAPE},
    {ImGuiKey_KeyPadEnter, GLFW_KEY_KP_ENTER},
    {ImGuiKey_A, GLFW_KEY_A},
    {ImGuiKey_C, GLFW_KEY_C},
    {ImGuiKey_V, GLFW_KEY_V},
    {ImGuiKey_X, GLFW_KEY_X},
    {ImGuiKey_Y, GLFW_KEY_Y},
    {ImGuiKey_Z, GLFW_KEY_Z},
});

/// How far the left stick must lean to count as the pad's arrow.
constexpr float stick_threshold = 0.5F;

void feed_keyboard(const Devices& devices, ImGuiIO& io) {
    const auto held = [&devices](int key) { return devices.held(static_cast<Button>(key)); };
    for (const auto& [imgui_key, key] : editing_keys) {
        io.KeysDown[key] = held(key);
        if (devices.pressed(static_cast<Button>(key))) {
            // Otherwise taps in two frames running would look like one long press.
            io.KeysDownDuration[key] = -1;
        }
    }
    io.KeyCtrl = held(GLFW_KEY_LEFT_CONTROL) || held(GLFW_KEY_RIGHT_CONTROL);
    io.KeyShift = held(GLFW_KEY_LEFT_SHIFT) || held(GLFW_KEY_RIGHT_SHIFT);
    for (const char32_t character : devices.typed) {
        io.AddInputCharacter(character);
    }
}

void feed_gamepad(const Devices& devices, ImGuiIO& io) {
    const auto set = [&io](ImGuiNavInput input, bool on) { io.NavInputs[input] = on ? 1 : 0; };
    const glm::vec2 stick = devices.left_stick;
    // ImGui would take Enter to mean "type a value", which does nothing on a button.
    const bool enter = devices.pressed(Button::enter) && !io.WantTextInput;
    set(ImGuiNavInput_Activate, devices.held(Button::pad_a) || enter);
    set(ImGuiNavInput_Cancel, devices.held(Button::pad_b));
    set(ImGuiNavInput_DpadLeft, devices.held(Button::pad_left) || stick.x < -stick_threshold);
    set(ImGuiNavInput_DpadRight, devices.held(Button::pad_right) || stick.x > stick_threshold);
    set(ImGuiNavInput_DpadUp, devices.held(Button::pad_up) || stick.y < -stick_threshold);
    set(ImGuiNavInput_DpadDown, devices.held(Button::pad_down) || stick.y > stick_threshold);
}

} // namespace

void connect_imgui_input(Window& window) {
    ImGuiIO& io = ImGui::GetIO();
    io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard | ImGuiConfigFlags_NavEnableGamepad;
    io.BackendFlags |= ImGuiBackendFlags_HasGamepad;
    for (const auto& [imgui_key, key] : editing_keys) {
        io.KeyMap[imgui_key] = key;
    }
    io.ClipboardUserData = &window;
    io.GetClipboardTextFn = [](void* owner) { return static_cast<Window*>(owner)->clipboard(); };
    io.SetClipboardTextFn = [](void* owner, const char* text) {
        static_cast<Window*>(owner)->set_clipboard(text);
    };
}

void feed_imgui_input(const Devices& devices) {
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = {devices.pointer.x, devices.pointer.y};
    io.MouseDown[0] = devices.held(Button::mouse_left);
    io.MouseWheel = devices.wheel;
    feed_keyboard(devices, io);
    feed_gamepad(devices, io);
}

} // namespace raywire
