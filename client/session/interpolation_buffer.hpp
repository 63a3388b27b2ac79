// The latest samples of one entity, between which its motion is interpolated.
#pragma once

#include "common/rules/units.hpp"

#include <array>

namespace raywire {

struct Sample {
    Tick tick{};
    Point position;
    Angle heading;
    std::uint8_t state = 0;
};

struct Motion {
    Point position;
    float heading = 0;
    float speed = 0; ///< Cells a second.
    std::uint8_t state = 0;
};

class InterpolationBuffer {
public:
    explicit InterpolationBuffer(const Sample& first) { add(first); }

    /// `sample` is newer than the others.
    void add(const Sample& sample);
    const Sample& oldest() const { return samples_[0]; }
    const Sample& newest() const { return samples_[count_ - 1]; }

    /// Between samples it is interpolated, but not across a respawn. Past the newest it is
    /// extrapolated for up to `extrapolation`, and then waits.
    Motion at(FineTicks moment, Ticks extrapolation) const;

private:
    std::array<Sample, 10> samples_{};
    std::size_t count_ = 0;
};

} // namespace raywire
