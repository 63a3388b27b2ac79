// Queries the monitors and the window system. GLFW must be initialised first.
#pragma once

#include "client/window/placement.hpp"

#include <cstdint>

struct GLFWmonitor;

namespace raywire {

enum class WindowSystem : std::uint8_t { x11, wayland, windows };

WindowSystem window_system();
Screen primary_screen();
/// The one that shows most of `window`; null where there is none.
GLFWmonitor* monitor_under(const DesktopArea& window);
/// In hertz. A virtual screen reports none, and counts as 60.
int fastest_refresh();

} // namespace raywire
