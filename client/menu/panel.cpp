#include "client/menu/panel.hpp"

#include <algorithm>
#include <cmath>

namespace raywire {

void Panel::begin(Canvas& canvas, const UiInput& input, float width, bool aside,
                  const std::optional<Box>& to_show) {
    constexpr float units_per_notch = 64;
    const glm::vec2 screen = canvas.size();
    // In its first frame the rows have not been measured, and nothing shows.
    const float height =
        rows_height_ > 0 ? std::min(rows_height_ + 2 * padding, screen.y - padding) : 0;
    const float top = std::max(
        std::min(screen.y / 2 + pinned_top_.value_or(-height / 2), screen.y - padding / 2 - height),
        padding / 2);
    box_ = {{aside ? padding : (screen.x - width) / 2, top}, {width, height}};
    if (height > 0 && input.devices().pressed(Button::mouse_left)) {
        pinned_top_ = top - screen.y / 2;
    }
    canvas.fill(box_, faded(palette::night, 0.93F));

    scroll_ -= input.devices().wheel * units_per_notch;
    if (to_show) {
        // Near the top, scroll all the way up, so that the title shows too.
        const float upmost = to_show->corner.y < height / 4 ? 0 : to_show->corner.y;
        scroll_ = std::min(std::max(scroll_, to_show->end().y + 2 * padding - height), upmost);
    }
    if (height > 0 && overflow() > 1) {
        const Box track{{box_.end().x - padding, box_.corner.y}, {padding, box_.size.y}};
        scroll_bar_.run(canvas, input.devices(), track, box_.size.y, overflow(), scroll_);
    } else {
        scroll_ = 0;
    }
    canvas.begin_clip(box_);
}

void Panel::end(Canvas& canvas, float rows_height) {
    canvas.end_clip();
    rows_height_ = rows_height;
}

void Panel::rewind() {
    scroll_ = 0;
    pinned_top_.reset();
}

} // namespace raywire
