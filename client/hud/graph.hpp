// The last few seconds of frame time, ping and loss.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/session/world_view.hpp"

#include <array>

namespace raywire::hud {

class Graph {
public:
    struct Sample {
        float frame_ms = 0; ///< Of the slowest frame, so that one stutter shows.
        float ping_ms = 0;
        float loss_percent = 0;
    };

    /// Call once a frame. A sample covers a tenth of a second.
    void record(Seconds frame, const LinkView& link);
    const Sample& latest() const { return samples_.back(); }
    void draw(Canvas& canvas) const;

private:
    std::array<Sample, 72> samples_{}; ///< The oldest first.
    Seconds gathered_{};
    Seconds slowest_{};
};

} // namespace raywire::hud
