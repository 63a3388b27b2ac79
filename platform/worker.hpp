// A thread for work that may block for ever, such as writing to a paused terminal or a dead disk.
#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace raywire {

/// Runs jobs in the order given. All members may be called from any thread.
class Worker {
public:
    Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    /// Drops the jobs that have not begun, and waits a moment for the one that has. That one may
    /// still outlive the worker, so a job must own what it uses.
    ~Worker();

    void post(std::function<void()> job);
    /// Whether all jobs were done within `limit`.
    bool wait_until_idle(std::chrono::milliseconds limit) const;

    /// Whether any worker is in a job, under which static objects must not be destroyed.
    static bool any_is_busy();

private:
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace raywire
