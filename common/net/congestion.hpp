// Congestion control for the reliable stream: a window and a pacer, steered by queueing delay.
//
// As in FAST TCP and LEDBAT, what the round trip has gained over its minimum is taken for a queue,
// and the window is scaled each round to keep that queue short. So snapshots that share the line
// never wait long. Loss is no signal: Wi-Fi loses packets however slowly they are sent.
#pragma once

#include "common/rules/units.hpp"

#include <array>
#include <optional>

namespace raywire {

class CongestionControl {
public:
    /// Downloads rest at these moments, all together. The queue then drains, and one that began
    /// behind the others' queue learns the path's real minimum (the latecomer problem).
    static bool is_time_to_drain(Time now);

    void on_round_trip(Duration sample, Time now);
    void on_delivered(std::size_t bytes) { delivered_ += static_cast<float>(bytes); }
    void on_sent(std::size_t bytes, Time now);

    /// Whether another segment may go, with so many bytes on their way.
    bool allows(std::size_t in_flight, Time now) const {
        return static_cast<float>(in_flight) < window_ && now >= next_send_;
    }

private:
    static constexpr float initial_window = 4 << 10;

    Seconds turnaround() const;
    Seconds round_length() const;
    void end_round(Seconds queue);

    float window_ = initial_window; ///< In bytes.
    bool in_slow_start_ = true;
    Time next_send_;

    Time round_began_;
    float sent_ = 0; ///< In this round.
    float delivered_ = 0;
    int idle_rounds_ = 0; ///< In a row.
    Seconds calm_{};      ///< How long the queue has stayed below its target.

    /// Unfiltered, since with a filter's lag the window would swing.
    std::optional<Duration> round_trip_;
    Seconds jitter_{}; ///< The mean difference between one sample and the next.
    /// The minimum of this period and of the last, so that a new route is learnt in time.
    std::array<Duration, 2> least_{};
    Time period_began_;
};

} // namespace raywire
