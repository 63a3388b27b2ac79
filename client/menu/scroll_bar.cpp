#include "client/menu/scroll_bar.hpp"

#include <algorithm>

namespace raywire {

void ScrollBar::run(Canvas& canvas, const Devices& devices, const Box& track, float shown,
                    float hidden, float& position) {
    constexpr float thumb_width = 8;
    constexpr float shortest_thumb = 24;
    const float length = std::max(track.size.y * shown / (shown + hidden), shortest_thumb);
    const float travel = track.size.y - length;
    const glm::vec2 pointer = devices.pointer / canvas.scale();
    dragging_ = devices.pressed(Button::mouse_left) ? track.contains(pointer)
                                                    : dragging_ && devices.held(Button::mouse_left);
    if (dragging_) {
        position = (pointer.y - track.corner.y - length / 2) / travel * hidden;
    }
    position = std::clamp(position, 0.0F, hidden);
    const glm::vec2 offset((track.size.x - thumb_width) / 2, travel * position / hidden);
    canvas.fill({track.corner + offset, {thumb_width, length}}, faded(palette::accent, 0.6F));
}

} // namespace raywire
