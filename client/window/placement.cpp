#include "client/window/placement.hpp"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire {

namespace {

/// Room for a title bar or a panel.
int bar_height(const Screen& screen) {
    return screen.needs_margin ? static_cast<int>(40 * screen.scale) : 0;
}

} // namespace

glm::ivec2 window_size_on(const Screen& screen, std::optional<glm::ivec2> pixels) {
    const glm::ivec2 usual(glm::vec2(1333, 1000) * screen.scale);
    const glm::ivec2 room = screen.room.size - glm::ivec2(0, 2 * bar_height(screen));
    const glm::vec2 size(
        pixels.value_or(room.x > 0 && room.y > 0 ? shrunk_to_fit(usual, room) : usual));
    return glm::max(glm::ivec2(glm::round(size / (screen.scales_windows ? screen.scale : 1))), 1);
}

glm::ivec2 restored_on(const Screen& screen, glm::ivec2 pixels) {
    constexpr glm::ivec2 smallest{160, 120}; // A smaller window would be hard to find.
    const glm::ivec2 room = screen.room.size - glm::ivec2(0, bar_height(screen));
    return glm::max(room.x > 0 && room.y > 0 ? glm::min(pixels, room) : pixels, smallest);
}

glm::ivec2 corner_to_centre(glm::ivec2 size, const Screen& screen) {
    return screen.room.corner + glm::max((screen.room.size - size) / 2, {0, bar_height(screen)});
}

std::size_t monitor_showing(const DesktopArea& window, std::span<const DesktopArea> monitors) {
    const auto overlap = [&window](const DesktopArea& monitor) {
        const glm::ivec2 low = glm::max(window.corner, monitor.corner);
        const glm::ivec2 high =
            glm::min(window.corner + window.size, monitor.corner + monitor.size);
        const glm::ivec2 size = glm::max(high - low, 0);
        return size.x * size.y;
    };
    return std::ranges::max_element(monitors, {}, overlap) - monitors.begin();
}

glm::ivec2 shrunk_to_fit(glm::ivec2 size, glm::ivec2 room) {
    const glm::vec2 ratios = glm::vec2(room) / glm::vec2(size);
    const float scale = std::min({1.0F, ratios.x, ratios.y});
    return glm::max(glm::ivec2(glm::round(glm::vec2(size) * scale)), 1);
}

} // namespace raywire
