// The geometry of a window among monitors.
#pragma once

#include <glm/vec2.hpp>

#include <cstddef>
#include <span>

namespace raywire {

/// A rectangle on the desktop.
struct DesktopArea {
    glm::ivec2 corner{};
    glm::ivec2 size{};
};

/// The index of the monitor that shows most of `window`; the first, if none shows any of it.
std::size_t monitor_showing(const DesktopArea& window, std::span<const DesktopArea> monitors);

/// `size`, or the largest size of its shape that fits in `room`.
glm::ivec2 shrunk_to_fit(glm::ivec2 size, glm::ivec2 room);

} // namespace raywire
