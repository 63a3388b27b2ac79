// An adaptive playout delay (a jitter buffer): the server time at which other entities are shown.
//
// It measures how far the newest snapshot lags the client's own clock, and keeps the interpolation
// delay just above a high percentile of that lag. That one measure covers jitter, loss and clock
// drift. It slews toward its target by running a little fast or slow, and jumps only if far off.
#pragma once

#include "common/rules/units.hpp"

#include <array>
#include <optional>

namespace raywire {

class PlayoutClock {
public:
    /// Call once a frame, with the tick of the newest snapshot.
    void update(Time now, Tick newest);
    FineTicks render_time() const { return shown_; }
    /// The interpolation delay: how far `render_time` is behind a snapshot that arrives promptly.
    FineTicks delay() const { return delay_; }

private:
    struct LagRange {
        FineTicks least{};
        FineTicks most{};
    };
    void record_lag(FineTicks clock, FineTicks lag);
    void restart(FineTicks clock, FineTicks lag);

    std::array<LagRange, 48> lags_{}; ///< A ring of the lag's range in each 50 ms slot.
    std::size_t slots_used_ = 0;
    FineTicks slot_began_{};
    int late_in_a_row_ = 0;

    std::optional<FineTicks> clock_;
    Tick newest_{};
    FineTicks newest_at_{};
    FineTicks shown_{};
    FineTicks delay_{};
};

} // namespace raywire
