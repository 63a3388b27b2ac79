// A thread for work that is slow, or that may block for ever, as on a paused terminal or a dead
// disk.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <future>
#include <memory>

namespace raywire {

/// Runs jobs in the order given. All members may be called from any thread.
class Worker {
public:
    enum class AtEnd : std::uint8_t {
        /// Drops the jobs that have not begun, and waits a moment for the one that has. That one
        /// may still outlive the worker, so a job must own what it uses.
        abandon,
        finish,
    };

    explicit Worker(AtEnd at_end = AtEnd::abandon);
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker();

    void post(std::function<void()> job);

    /// Dropping the future does not wait for the job, as that of `std::async` would.
    template <typename Job>
    std::future<std::invoke_result_t<Job>> run(Job job) {
        const auto task =
            std::make_shared<std::packaged_task<std::invoke_result_t<Job>()>>(std::move(job));
        auto result = task->get_future();
        post([task] { (*task)(); });
        return result;
    }

    /// For what is slow to destroy.
    template <typename Thing>
    void discard(std::unique_ptr<Thing> thing) {
        run([thing = std::move(thing)]() mutable { thing.reset(); });
    }

    /// Whether all jobs were done within `limit`.
    bool wait_until_idle(std::chrono::milliseconds limit) const;

    /// Whether any worker is in a job, under which static objects must not be destroyed.
    static bool any_is_busy();

private:
    struct State;
    std::shared_ptr<State> state_;
    AtEnd at_end_;
};

template <typename Result>
bool is_done(const std::future<Result>& job) {
    return job.valid() && job.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

} // namespace raywire
