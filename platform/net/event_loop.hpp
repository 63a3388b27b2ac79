// An event loop on asio: waits for a datagram, a deadline, a signal, or work from another thread.
#pragma once

#include "common/rules/units.hpp"
#include "platform/console.hpp"

#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <string>

namespace asio {
class io_context;
}

namespace raywire {

inline Time clock_now() {
    return std::chrono::time_point_cast<Duration>(std::chrono::steady_clock::now());
}

class EventLoop {
public:
    EventLoop();
    ~EventLoop();

    /// Returns after something has happened, or at `deadline`.
    void wait(std::optional<Time> deadline);
    /// Runs what is ready, without waiting.
    void poll();

    /// From any thread. `work` runs inside `wait` or `poll`.
    void post(std::function<void()> work);
    /// A `post` that may outlive the loop, and then drops the work.
    using Poster = std::function<void(std::function<void()>)>;
    Poster poster() const;
    /// From another thread: what `work` returns inside the loop, or none if that takes longer than
    /// `limit`. It may then still run later.
    template <typename Work>
    std::optional<std::invoke_result_t<Work>> ask(Work work, Duration limit) {
        const auto task =
            std::make_shared<std::packaged_task<std::invoke_result_t<Work>()>>(std::move(work));
        auto answer = task->get_future();
        post([task] { (*task)(); });
        return answer.wait_for(limit) == std::future_status::ready ? std::optional(answer.get())
                                                                   : std::nullopt;
    }
    /// Only one loop at a time can have the signals.
    void on_signal(std::function<void(Signal)> handle);
    /// For each line of standard input, until it ends. It may be closed from the start.
    void on_input_line(std::function<void(const std::string&)> handle);

    asio::io_context& context();

private:
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace raywire
