// Works out a window's size and position on the desktop, without calling GLFW.
#pragma once

#include <glm/vec2.hpp>

#include <cstddef>
#include <optional>
#include <span>

namespace raywire {

/// A rectangle on the desktop.
struct DesktopArea {
    glm::ivec2 corner{};
    glm::ivec2 size{};
};

/// What a new window's size and position depend on.
struct Screen {
    DesktopArea room;            ///< The work area, in pixels. Empty if unknown.
    float scale = 1;             ///< The content scale: 2 at 200% DPI.
    bool scales_windows = false; ///< Window sizes are in logical units of `scale` pixels.
    bool needs_margin = false;   ///< `room` must also hold a title bar, and perhaps a panel.
};

/// The window size that gives a framebuffer of `pixels`. The default is 1333x1000, scaled for a
/// high-DPI screen and shrunk to fit a small one.
glm::ivec2 window_size_on(const Screen& screen, std::optional<glm::ivec2> pixels);

/// A size in pixels from an earlier run, which may have been on a larger screen, made to fit.
glm::ivec2 restored_on(const Screen& screen, glm::ivec2 pixels);

/// The top left corner that centres a window, moved if need be to keep its title bar on screen.
glm::ivec2 corner_to_centre(glm::ivec2 size, const Screen& screen);

/// The index of the monitor that shows most of `window`; the first, if none shows any of it.
std::size_t monitor_showing(const DesktopArea& window, std::span<const DesktopArea> monitors);

/// `size`, or the largest size of its shape that fits in `room`.
glm::ivec2 shrunk_to_fit(glm::ivec2 size, glm::ivec2 room);

} // namespace raywire
