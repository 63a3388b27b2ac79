#include "platform/detached_thread.hpp"

#include <memory>
#include <mutex>
#include <thread>

namespace raywire {

void run_detached(std::function<void()> job) {
    // If a thread is detached just as it ends, MinGW's winpthreads reuses its record too early. The
    // thread's last clean-up then wipes that of a later one, which never runs. So this thread
    // cannot end until it has been detached.
    const auto detaching = std::make_shared<std::mutex>();
    const std::scoped_lock lock(*detaching);
    std::thread([detaching, job = std::move(job)] {
        job();
        const std::scoped_lock detached(*detaching);
    }).detach();
}

} // namespace raywire
