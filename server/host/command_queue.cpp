#include "server/host/command_queue.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr int window_length = ticks_per_second;
constexpr int max_per_tick = 2;
/// A deeper buffer than this is a burst after an outage, and not jitter.
constexpr int max_jitter_depth = 12;

} // namespace

void CommandQueue::receive(const Input& input) {
    const std::int64_t last = unwrap_sequence(input.last_command, received_);
    const std::int64_t fresh = std::min(last - received_, std::ssize(input.commands));
    if (fresh <= 0) {
        return;
    }
    if (last - received_ > fresh) {
        waiting_ = 0; // There is a gap, so what is buffered from before it is stale.
    }
    received_ = last - fresh;
    for (const Command& command : input.commands.last(fresh)) {
        ++received_;
        head_ = waiting_ == 0 ? 0 : head_;
        ring_[(head_ + waiting_) % capacity] = command;
        head_ = waiting_ == capacity ? (head_ + 1) % capacity : head_;
        waiting_ = std::min(waiting_ + 1, capacity);
    }
}

int CommandQueue::begin_tick() {
    credit_ = std::min(credit_ + 1, capacity);
    const bool catching_up = surplus_ > 0 || waiting_ > max_jitter_depth;
    const int count = std::min({waiting_, credit_, catching_up ? max_per_tick : 1});
    credit_ -= count;
    surplus_ = std::min(surplus_ - (count > 1 && surplus_ > 0 ? 1 : 0), waiting_ - count);

    min_depth_ = std::min(min_depth_, waiting_ - count);
    if (++window_ticks_ == window_length) {
        surplus_ = min_depth_;
        min_depth_ = capacity;
        window_ticks_ = 0;
    }
    return count;
}

const Command& CommandQueue::pop() {
    --waiting_;
    return ring_[std::exchange(head_, (head_ + 1) % capacity)];
}

} // namespace raywire
