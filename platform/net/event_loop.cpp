#include "platform/net/event_loop.hpp"

#include "platform/detached_thread.hpp"
#include "platform/process.hpp"

#include <asio/executor_work_guard.hpp>
#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <asio/steady_timer.hpp>

namespace raywire {

struct EventLoop::State {
    asio::io_context context{1};
    asio::executor_work_guard<asio::io_context::executor_type> busy{context.get_executor()};
    asio::steady_timer timer{context};
    std::optional<Time> timer_set_for;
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

EventLoop::Poster EventLoop::poster() const {
    return [loop = std::weak_ptr(state_)](std::function<void()> work) {
        if (const auto state = loop.lock()) {
            asio::post(state->context, std::move(work));
        }
    };
}

void EventLoop::on_signal(std::function<void(Signal)> handle) {
    handle_signals({Signal::stop, Signal::hang_up},
                   [post = poster(), handle = std::move(handle)](Signal signal) {
                       post([handle, signal] { handle(signal); });
                   });
}

void EventLoop::on_input_line(std::function<void(const std::string&)> handle) {
    // A thread, since asio would make the shell's own terminal non-blocking. Its read cannot be
    // interrupted, so it is detached and ends with the process.
    run_detached([post = poster(), handle = std::move(handle)] {
        constexpr std::size_t longest_line = 4096;
        std::string line;
        const auto end_line = [&] {
            post([handle, line] { handle(line); });
            line.clear();
            // So that an endless input cannot fill the queue faster than it is run.
            sleep_for(std::chrono::milliseconds{2});
        };
        while (const auto input = read_standard_input()) {
            for (const char c : *input) {
                if (c == '\n') {
                    end_line();
                } else if (c != '\r' && line.size() < longest_line) {
                    line += c;
                }
            }
        }
        end_line();
    });
}

asio::io_context& EventLoop::context() {
    return state_->context;
}

} // namespace raywire
