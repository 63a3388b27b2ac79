// A thread for slow jobs, so that the window never waits for one.
#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <memory>
#include <mutex>
#include <thread>

namespace raywire {

/// Jobs run one at a time, in order: a game that was left has freed its port before the next
/// starts.
class WorkerThread {
public:
    WorkerThread();
    WorkerThread(const WorkerThread&) = delete;
    WorkerThread& operator=(const WorkerThread&) = delete;
    /// Finishes the jobs that are left.
    ~WorkerThread();

    /// Dropping the future does not wait for the job, as that of `std::async` would.
    template <typename Job>
    std::future<std::invoke_result_t<Job>> run(Job job) {
        std::packaged_task<std::invoke_result_t<Job>()> task(std::move(job));
        auto result = task.get_future();
        push(std::packaged_task<void()>(std::move(task)));
        return result;
    }

    /// For what is slow to destroy.
    template <typename Thing>
    void discard(std::unique_ptr<Thing> thing) {
        run([thing = std::move(thing)]() mutable { thing.reset(); });
    }

private:
    void push(std::packaged_task<void()> job);
    /// Waits for a job. An invalid one ends the thread.
    std::packaged_task<void()> pop();

    std::mutex mutex_;
    std::condition_variable pushed_;
    std::deque<std::packaged_task<void()>> jobs_;
    std::jthread thread_;
};

template <typename Result>
bool is_done(const std::future<Result>& job) {
    return job.valid() && job.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

} // namespace raywire
