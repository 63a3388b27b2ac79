// Tells a thread to stop, and lets it sleep until then.
#pragma once

#include <condition_variable>
#include <memory>
#include <mutex>

namespace raywire {

/// Copies share one flag, so the thread may outlive whoever started it.
class StopFlag {
public:
    void set() const {
        const std::scoped_lock lock(state_->mutex);
        state_->is_set = true;
        state_->changed.notify_all();
    }
    bool is_set() const {
        const std::scoped_lock lock(state_->mutex);
        return state_->is_set;
    }
    /// Returns `is_set`, at once if that is true.
    bool wait_for(std::chrono::microseconds time) const {
        std::unique_lock lock(state_->mutex);
        return state_->changed.wait_for(lock, time, [this] { return state_->is_set; });
    }

private:
    struct State {
        std::mutex mutex;
        std::condition_variable changed;
        bool is_set = false;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace raywire
