// Does a repeatable piece of disk work, such as saving the bans, off the tick's thread.
#pragma once

#include "platform/net/event_loop.hpp"
#include "platform/worker.hpp"
#include "server/host/settings.hpp"

namespace raywire {

/// One run is under way at a time, and all requests made during it share the next. So a disk that
/// has stalled piles up no work. Only for the loop's thread.
class DiskJob {
public:
    /// A run has three steps, each of which returns the next. Only `Work` is on another thread, and
    /// it must own what it uses. A std::runtime_error from `Work` or `Finish` is a failed result.
    using Finish = std::function<CommandResult()>;
    using Work = std::function<Finish()>;
    using Prepare = std::function<Work()>;

    /// The loop must not run after the job is destroyed.
    DiskJob(EventLoop& loop, Prepare prepare)
        : post_(loop.poster()), prepare_(std::move(prepare)) {}

    /// `done` gets the result of a run that starts after this call.
    void request(CommandDone done);
    bool is_running() const { return !running_.empty(); }

private:
    void start();
    void finish(const Finish& step);

    EventLoop::Poster post_;
    Prepare prepare_;
    std::vector<CommandDone> running_;
    std::vector<CommandDone> waiting_;
    Worker worker_;
};

} // namespace raywire
