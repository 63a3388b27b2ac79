// An adaptive jitter buffer for one player's input commands.
//
// One command runs each tick, so that others see smooth movement. A late command delays the rest,
// which deepens the buffer; depth that goes unused for a second is drained again. Each tick earns
// the credit to run one command (a token bucket), so sending them faster is no speed hack.
#pragma once

#include "common/net/packet.hpp"

namespace raywire {

class CommandQueue {
public:
    /// Half a second: the limit on both the buffer's depth and the credit that can be saved up.
    static constexpr int capacity = 30;

    /// Adds the commands not seen before. When it is full, the oldest are dropped.
    void receive(const Input& input);

    /// Call once a tick; then `pop` that many.
    int begin_tick();
    const Command& pop();
    /// What `pop` would give, while any is waiting.
    const Command& next() const { return ring_[head_]; }

    /// The sequence number of the last command that was run or dropped.
    std::int64_t done() const { return received_ - waiting_; }
    int waiting() const { return waiting_; }
    /// Whether the client sends commands faster than they may run, and should slow down.
    bool is_sending_too_fast() const { return surplus_ > 0 && credit_ == 0; }
    /// The end of the part of this object that a steady link uses.
    const void* hot_end() const { return &ring_[3]; }

private:
    std::int64_t received_ = 0;
    int waiting_ = 0;
    int credit_ = 2;

    /// Excess depth to drain: commands that stayed buffered through the whole of the last window.
    int surplus_ = 0;
    int min_depth_ = capacity;
    int window_ticks_ = 0;

    /// It starts over whenever the queue is empty, so that few cache lines are in use.
    int head_ = 0;
    std::array<Command, capacity> ring_{};
};

} // namespace raywire
