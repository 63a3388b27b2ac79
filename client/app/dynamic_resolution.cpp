#include "client/app/dynamic_resolution.hpp"

#include <algorithm>
#include <cmath>

namespace raywire {

void DynamicResolution::observe(Seconds drawing_time, float frame_rate) {
    if (frame_rate <= 0) {
        *this = {};
        return;
    }
    times_.at(time_count_++) = drawing_time;
    if (time_count_ < times_.size()) {
        return;
    }
    time_count_ = 0;
    if (reviews_to_skip_ > 0) {
        --reviews_to_skip_;
        return;
    }
    // The median, so that one stall changes nothing. A tenth of the frame is left for the swap.
    std::ranges::sort(times_);
    adjust(times_[times_.size() / 2], Seconds(0.9F / frame_rate));
}

// It takes a frame's time to go with its pixels. Part of it does not, so each guess falls short,
// and the scale settles without overshooting.
void DynamicResolution::adjust(Seconds typical, Seconds budget) {
    if (steps_ == all_steps) {
        time_at_full_ = typical;
    }
    if (steps_ == least_steps && typical > budget && typical >= time_at_full_) {
        // Pixels are not what is slow, so the sharp picture may as well come back for a while.
        steps_ = all_steps;
        reviews_to_skip_ = 100;
        return;
    }
    const auto fitting = [&](Seconds time) {
        const float steps =
            static_cast<float>(steps_) * std::sqrt(time / std::max(typical, Seconds(1e-4F)));
        return std::clamp(static_cast<int>(steps), least_steps, all_steps);
    };
    steps_ = typical > budget ? fitting(budget) : std::max(steps_, fitting(0.92F * budget));
}

} // namespace raywire
