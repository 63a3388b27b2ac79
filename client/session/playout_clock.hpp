// The moment of the server's time at which the client shows the others.
//
// It watches how far the newest snapshot lags behind the client's own clock, and stays just behind
// nearly all of those lags. That one measure covers jitter, loss, and clocks that drift. It gets
// there by running a little fast or slow, never by a jump that could be seen.
#pragma once

#include "common/rules/units.hpp"

#include <array>
#include <optional>

namespace raywire {

class PlayoutClock {
public:
    /// Call once a frame, with the tick of the newest snapshot.
    void update(Time now, Tick newest);
    FineTicks shown() const { return shown_; }
    /// How far `shown` is behind a snapshot that arrives promptly.
    FineTicks delay() const { return delay_; }

private:
    struct Span {
        FineTicks least{};
        FineTicks most{};
    };
    void note(FineTicks clock, FineTicks lag);
    void restart(FineTicks clock, FineTicks lag);

    std::array<Span, 48> lags_{}; ///< A ring, one for each 50 ms.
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
