#include "client/session/playout_clock.hpp"

#include "common/net/snapshot.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr FineTicks slot_length{3};
/// The fraction of slots in which the buffer may underrun; extrapolation covers those.
constexpr double underrun_fraction = 0.08;
constexpr FineTicks margin{0.25};
constexpr FineTicks longest_delay{12};
/// A gap this long is an outage, which no delay could hide.
constexpr FineTicks outage{20};
constexpr double max_slew_rate = 0.08;
constexpr FineTicks slew_time{20};

} // namespace

void PlayoutClock::update(Time now, Tick newest) {
    const FineTicks clock = now.time_since_epoch();
    const FineTicks lag = clock - newest;
    const FineTicks elapsed = clock - clock_.value_or(clock);
    shown_ += elapsed;
    if (newest != newest_ || !clock_) {
        // Snapshots that keep coming late mean a new route, or a server that lost time.
        late_in_a_row_ = shown_ - newest > longest_delay / 2 ? late_in_a_row_ + 1 : 0;
        if (!clock_ || late_in_a_row_ == 10) {
            restart(clock, lag);
        }
        newest_ = newest;
        newest_at_ = clock;
    }
    clock_ = clock;
    if (clock - newest_at_ < outage) {
        record_lag(clock, lag);
    }

    const std::size_t count = std::min(slots_used_, lags_.size());
    std::array<LagRange, std::tuple_size_v<decltype(lags_)>> sorted = lags_;
    const std::span used(sorted.data(), count);
    const auto rank = static_cast<std::ptrdiff_t>(underrun_fraction * static_cast<double>(count));
    std::ranges::nth_element(used, used.begin() + rank, std::greater(), &LagRange::most);
    const FineTicks least_lag = std::ranges::min(used, {}, &LagRange::least).least;
    const FineTicks wanted_lag =
        std::clamp<FineTicks>(used[rank].most + margin, least_lag + snapshot_interval + margin,
                              least_lag + longest_delay);

    const FineTicks error = clock - wanted_lag - shown_;
    shown_ += std::chrono::abs(error) > outage
                  ? error
                  : std::clamp(error * std::min(1.0, elapsed / slew_time), -max_slew_rate * elapsed,
                               max_slew_rate * elapsed);
    delay_ = clock - least_lag - shown_;
}

void PlayoutClock::record_lag(FineTicks clock, FineTicks lag) {
    if (clock - slot_began_ >= slot_length) {
        lags_[slots_used_++ % lags_.size()] = {lag, lag};
        slot_began_ = clock;
    }
    LagRange& slot = lags_[(slots_used_ - 1) % lags_.size()];
    slot = {std::min(slot.least, lag), std::max(slot.most, lag)};
}

void PlayoutClock::restart(FineTicks clock, FineTicks lag) {
    lags_[0] = {lag, lag};
    slots_used_ = 1;
    slot_began_ = clock;
    late_in_a_row_ = 0;
    shown_ = clock - lag - snapshot_interval - margin;
}

} // namespace raywire
