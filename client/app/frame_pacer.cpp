#include "client/app/frame_pacer.hpp"

#include <algorithm>
#include <utility>

namespace raywire {
namespace {

constexpr Duration background_period = std::chrono::milliseconds(100);
constexpr Duration still_period = std::chrono::milliseconds(500);
constexpr Duration longest_period = std::chrono::seconds(1);
/// Where frames are dear, as on a software renderer, they get one part in this many of the time.
constexpr int rest_per_frame_cost = 12;
/// A menu shows the result of a press a frame or two later.
constexpr int frames_after_change = 3;

} // namespace

bool FramePacer::should_draw(Duration elapsed, Pace pace, bool changed) {
    if (!idle_) {
        frame_cost_ = elapsed;
    }
    since_drawn_ += elapsed;
    if (std::exchange(pace_, pace) != pace || changed) {
        frames_owed_ = frames_after_change;
    }
    const Duration period =
        std::clamp(frame_cost_ * rest_per_frame_cost,
                   pace == Pace::still ? still_period : background_period, longest_period);
    idle_ = pace != Pace::full && frames_owed_ == 0 && since_drawn_ < period;
    if (!idle_) {
        since_drawn_ = {};
        frames_owed_ = std::max(frames_owed_ - 1, 0);
    }
    return !idle_;
}

} // namespace raywire
