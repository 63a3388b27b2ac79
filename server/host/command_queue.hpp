// A player's commands between their arrival and their turn.
//
// One runs each tick, so that others see smooth movement. A late command delays the rest, and the
// queue then keeps that much in hand for as long as the link needs it. Each tick earns the right to
// run one, so sending them faster moves no one faster.
#pragma once

#include "common/net/packet.hpp"

namespace raywire {

class CommandQueue {
public:
    /// Half a second: the most that waits, and the most that a player can make up for.
    static constexpr int capacity = 30;

    /// Takes the commands that are new. When it is full, the oldest are lost.
    void receive(const Input& input);

    /// Call once a tick; then `pop` that many.
    int begin_tick();
    const Command& pop();

    /// The number of the last command run or lost.
    std::int64_t done() const { return received_ - waiting_; }
    int waiting() const { return waiting_; }
    /// The client sends more than may run.
    bool is_overfed() const { return surplus_ > 0 && credit_ == 0; }

private:
    std::array<Command, capacity> ring_{};
    std::int64_t received_ = 0;
    int waiting_ = 0;
    int credit_ = 2;

    /// Commands that waited all through the last window were not needed to cover for late ones.
    int surplus_ = 0;
    int fewest_waiting_ = capacity;
    int window_ticks_ = 0;
};

} // namespace raywire
