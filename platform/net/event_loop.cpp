#include "platform/net/event_loop.hpp"

#include <asio/executor_work_guard.hpp>
#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <asio/signal_set.hpp>
#include <asio/steady_timer.hpp>
#include <unistd.h>

#include <thread>

namespace raywire {

struct EventLoop::State {
    asio::io_context context{1};
    asio::executor_work_guard<asio::io_context::executor_type> busy{context.get_executor()};
    asio::steady_timer timer{context};
    std::optional<Time> timer_set_for;
    std::optional<asio::signal_set> signals;

    void await_signal(std::function<void(int)> handle) {
        signals->async_wait([this, handle = std::move(handle)](std::error_code error, int number) {
            if (!error) {
                handle(number);
                await_signal(handle);
            }
        });
    }
};

EventLoop::EventLoop() : state_(std::make_shared<State>()) {}

EventLoop::~EventLoop() = default;

void EventLoop::wait(std::optional<Time> deadline) {
    State& state = *state_;
    // A timer is exact to the microsecond, which run_one_until is not.
    if (deadline && deadline != state.timer_set_for) {
        state.timer_set_for = deadline;
        state.timer.expires_at(*deadline);
        state.timer.async_wait([&state, deadline](std::error_code /*cancelled*/) {
            if (state.timer_set_for == deadline) {
                state.timer_set_for.reset();
            }
        });
    }
    state.context.run_one();
}

void EventLoop::poll() {
    state_->context.poll();
}

void EventLoop::post(std::function<void()> work) {
    asio::post(state_->context, std::move(work));
}

void EventLoop::on_signal(std::function<void(int)> handle) {
    state_->signals.emplace(state_->context, SIGINT, SIGTERM, SIGHUP);
    state_->await_signal(std::move(handle));
}

void EventLoop::on_input_line(std::function<void(const std::string&)> handle) {
    // A background job then gets an error from its terminal, where it would be stopped.
    std::signal(SIGTTIN, SIG_IGN);
    // A thread, since asio would make the shell's own terminal non-blocking. It cannot be woken, so
    // it is left to end with the process.
    std::thread([loop = std::weak_ptr(state_), handle = std::move(handle)] {
        constexpr std::size_t longest_line = 4096;
        std::string line;
        for (bool more = true; more;) {
            char c = '\n';
            const auto count = ::read(STDIN_FILENO, &c, 1);
            if (count < 0 && errno == EINTR) {
                continue;
            }
            more = count == 1;
            if (c != '\n') {
                line.append(line.size() < longest_line ? 1 : 0, c);
            } else if (const auto state = loop.lock()) {
                asio::post(state->context,
                           [handle, text = std::exchange(line, {})] { handle(text); });
                // So that an endless input cannot fill the queue faster than it is run.
                std::this_thread::sleep_for(std::chrono::milliseconds{2});
            }
        }
    }).detach();
}

asio::io_context& EventLoop::context() {
    return state_->context;
}

} // namespace raywire
