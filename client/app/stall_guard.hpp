// Keeps a connection alive while the window's thread is blocked. Windows blocks it for as long as
// the title bar is held, and a graphics driver may do so in a swap or a compile.
#pragma once

#include "common/rules/units.hpp"

#include <exception>
#include <functional>
#include <mutex>
#include <thread>

namespace raywire {

class StallGuard {
public:
    /// During a stall, calls `update` from a thread of its own, many times a second.
    explicit StallGuard(std::function<void(Duration elapsed)> update);

    /// Call once a frame, and hold the result while using anything that `update` uses. Throws what
    /// `update` has thrown.
    [[nodiscard]] std::unique_lock<std::mutex> take_turn();

private:
    void stand_in();

    std::function<void(Duration)> update_;
    std::mutex mutex_;
    std::chrono::steady_clock::time_point last_turn_ = std::chrono::steady_clock::now();
    std::exception_ptr failure_;
    std::jthread thread_;
};

} // namespace raywire
