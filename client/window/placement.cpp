#include "client/window/placement.hpp"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire {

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
