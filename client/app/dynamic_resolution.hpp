// Dynamic resolution: lowers the render scale as far as it takes to hold a frame rate, and raises
// it again when there is time to spare.
#pragma once

#include "common/rules/units.hpp"

#include <array>

namespace raywire {

class DynamicResolution {
public:
    /// Call once for each frame of play, with the time that drawing it took, without any wait for
    /// vsync. A `frame_rate` of 0 is none to hold.
    void observe(Seconds drawing_time, float frame_rate);
    /// It multiplies the player's own render scale.
    float factor() const { return static_cast<float>(steps_) / all_steps; }

private:
    /// Each change makes new images, so there are few scales.
    static constexpr int all_steps = 20;
    static constexpr int least_steps = 6;

    void adjust(Seconds typical, Seconds budget);

    int steps_ = all_steps;
    std::array<Seconds, 15> times_{};
    std::size_t time_count_ = 0;
    Seconds time_at_full_{};
    int reviews_to_skip_ = 0;
};

} // namespace raywire
