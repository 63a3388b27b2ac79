// Hands the window's input to Dear ImGui.
//
// ImGui's own GLFW back end reads raw joystick buttons, whose order differs from pad to pad, and
// loses a key that is tapped within one frame. `Devices` has neither fault.
#pragma once

#include "client/window/window.hpp"

namespace raywire {

/// Once, for a new ImGui context: keys, navigation and the clipboard.
void connect_imgui_input(Window& window);

/// Before each of ImGui's frames.
void feed_imgui_input(const Devices& devices);

} // namespace raywire
