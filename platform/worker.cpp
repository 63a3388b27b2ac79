#include "platform/worker.hpp"

#include "platform/detached_thread.hpp"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>

namespace raywire {
namespace {

constexpr std::chrono::seconds patience_at_end{2};

std::atomic<int> busy_workers = 0;

} // namespace

struct Worker::State {
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::function<void()>> jobs;
    bool is_busy = false;
    bool is_ending = false;

    void run() {
        std::unique_lock lock(mutex);
        for (;;) {
            changed.wait(lock, [this] { return is_ending || !jobs.empty(); });
            if (is_ending) {
                return;
            }
            std::function<void()> job = std::move(jobs.front());
            jobs.pop_front();
            is_busy = true;
            ++busy_workers;
            lock.unlock();
            job();
            job = nullptr;
            lock.lock();
            --busy_workers;
            is_busy = false;
            changed.notify_all();
        }
    }
};

Worker::Worker(AtEnd at_end) : state_(std::make_shared<State>()), at_end_(at_end) {
    run_detached([state = state_] { state->run(); });
}

Worker::~Worker() {
    while (at_end_ == AtEnd::finish && !wait_until_idle(patience_at_end)) {
    }
    {
        const std::scoped_lock lock(state_->mutex);
        state_->is_ending = true;
        state_->jobs.clear();
    }
    state_->changed.notify_all();
    wait_until_idle(patience_at_end);
}

void Worker::post(std::function<void()> job) {
    {
        const std::scoped_lock lock(state_->mutex);
        state_->jobs.push_back(std::move(job));
    }
    state_->changed.notify_all();
}

bool Worker::wait_until_idle(std::chrono::milliseconds limit) const {
    std::unique_lock lock(state_->mutex);
    return state_->changed.wait_for(lock, limit,
                                    [this] { return !state_->is_busy && state_->jobs.empty(); });
}

bool Worker::any_is_busy() {
    return busy_workers > 0;
}

} // namespace raywire
