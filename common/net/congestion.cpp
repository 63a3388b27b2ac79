#include "common/net/congestion.hpp"

#include "common/net/stream.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Seconds target_queue = 25ms;
/// An acknowledgement waits for the peer's next packet, and the next segment for a tick.
constexpr Seconds acknowledgement_wait = 25ms;
constexpr Seconds shortest_round = 40ms;
constexpr Duration unmeasured_round_trip = 50ms;
constexpr Duration period_of_minimum = 10s;

constexpr float least_window = max_segment_bytes;
constexpr float greatest_window = 2 * max_window * max_segment_bytes;
/// Added each round. It is what brings downloads that share a line to equal shares.
constexpr float additive_increase = max_segment_bytes / 4.0F;
/// Far less than TCP's 2: several downloads start at once, and all overshoot together.
constexpr float slow_start_gain = 1.25F;
constexpr float pacing_gain = 1.5F;
/// Slow start begins again after a pause, and where the line has had room for a while.
constexpr Seconds calm_to_restart = 400ms;
constexpr int idle_rounds_to_restart = 8;

constexpr Duration drain_interval = 2s;
constexpr Duration drain_length = 84ms;

} // namespace

bool CongestionControl::is_time_to_drain(Time now) {
    return now.time_since_epoch() % drain_interval < drain_length;
}

void CongestionControl::on_round_trip(Duration sample, Time now) {
    if (!round_trip_) {
        least_.fill(sample);
        round_began_ = period_began_ = now;
    } else if (now - period_began_ > period_of_minimum) {
        least_ = {sample, least_[0]};
        period_began_ = now;
    }
    least_[0] = std::min(least_[0], sample);
    jitter_ += (std::chrono::abs(Seconds(sample - round_trip_.value_or(sample))) - jitter_) / 16;
    round_trip_ = sample;

    if (now - round_began_ >= round_length()) {
        end_round(sample - std::min(least_[0], least_[1]));
        round_began_ = now;
        sent_ = delivered_ = 0;
    }
}

void CongestionControl::on_sent(std::size_t bytes, Time now) {
    const auto size = static_cast<float>(bytes);
    sent_ += size;
    // The sender is asked once a tick, so it may make up for that much time.
    next_send_ = std::max(next_send_, now - std::chrono::ceil<Duration>(Ticks{1})) +
                 std::chrono::round<Duration>(turnaround() * size / (pacing_gain * window_));
}

/// How long a segment takes up room in the window.
Seconds CongestionControl::turnaround() const {
    return round_trip_.value_or(unmeasured_round_trip) + acknowledgement_wait;
}

Seconds CongestionControl::round_length() const {
    return std::max(turnaround(), shortest_round);
}

void CongestionControl::end_round(Seconds queue) {
    // A window that is hardly used says nothing about the path.
    if (sent_ < window_ / 4) {
        if (++idle_rounds_ == idle_rounds_to_restart) {
            window_ = initial_window;
            in_slow_start_ = true;
            idle_rounds_ = 0;
        }
        return;
    }
    idle_rounds_ = 0;

    // On a jittery path the usual sample is well above the minimum, with no queue at all.
    const Seconds target = std::max(target_queue, 2 * jitter_);
    calm_ = queue < target ? calm_ + round_length() : Seconds{};
    in_slow_start_ = (in_slow_start_ && queue < target) || calm_ >= calm_to_restart;
    const float wanted =
        in_slow_start_
            ? slow_start_gain * window_
            : window_ * std::max(0.5F, 1 + (target - queue) / turnaround()) + additive_increase;
    // A bottleneck without a queue drops packets and delays none. Delivery bounds that.
    const float proven = std::max(window_, 2.5F * delivered_);
    window_ = std::clamp(std::min(wanted, proven), least_window, greatest_window);
}

} // namespace raywire
