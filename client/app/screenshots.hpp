// The screenshot key: saves the window's picture without holding up the frame, and says where.
#pragma once

#include "client/overlay/canvas.hpp"
#include "common/rules/units.hpp"
#include "platform/worker.hpp"

namespace raywire {

class Screenshots {
public:
    /// Call when the frame is drawn, and before the swap.
    void take(glm::ivec2 window_size, Worker& worker);
    /// Tells how the last one went, for a few seconds.
    void draw_notice(Canvas& canvas);

private:
    std::future<std::string> saving_;
    std::string notice_;
    std::chrono::steady_clock::time_point notice_ends_;
};

} // namespace raywire
