#include "platform/console.hpp"

#include "platform/detached_thread.hpp"
#include "platform/process.hpp"
#include "platform/signal_handler.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <filesystem>
#include <mutex>

namespace raywire {
namespace {

/// The self-pipe trick: little is async-signal-safe, so the handler only writes to this pipe.
std::array<int, 2> signal_pipe{};
std::atomic<bool> has_deferred_hang_up = false;

Signal signal_of(int number) {
    return number == SIGHUP ? Signal::hang_up : Signal::stop;
}

void note_signal(int number) {
    const int interrupted_errno = errno;
    const Signal signal = signal_of(number);
    [[maybe_unused]] const auto written = ::write(signal_pipe[1], &signal, sizeof signal);
    errno = interrupted_errno;
}

void start_signal_thread() {
    if (::pipe2(signal_pipe.data(), O_CLOEXEC) != 0) {
        throw std::runtime_error("cannot make a pipe");
    }
    ::fcntl(signal_pipe[1], F_SETFL, O_NONBLOCK);
    run_detached([] {
        for (Signal signal{}; ::read(signal_pipe[0], &signal, sizeof signal) > 0;) {
            SignalHandler::instance().call(signal);
        }
    });
}

bool has_controlling_terminal() {
    const int terminal = ::open("/dev/tty", O_RDONLY | O_CLOEXEC);
    return terminal >= 0 && ::close(terminal) == 0;
}

} // namespace

void prepare_standard_streams() {
    // A closed standard stream's descriptor would be reused by the next file or socket opened.
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
        if (::fcntl(stream, F_GETFD) < 0) {
            ::open("/dev/null", O_RDWR);
        }
    }
    // A closed pipe or a file past its quota is an error to report, not a reason to die.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    // A background job that reads its terminal then gets an error, where it would be stopped.
    std::signal(SIGTTIN, SIG_IGN);
}

bool stderr_is_terminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

bool stderr_is_unread() {
    // A desktop sends it to the journal, to its session log or to /dev/null. Any other file or pipe
    // belongs to a script, which a dialog would block.
    struct stat status {};
    ::fstat(STDERR_FILENO, &status);
    std::error_code unknown;
    const auto target = std::filesystem::read_symlink("/proc/self/fd/2", unknown);
    const std::string name = target.filename().string();
    return environment_variable("JOURNAL_STREAM") ==
               fmt::format("{}:{}", status.st_dev, status.st_ino) ||
           name.starts_with(".xsession-errors") || name.ends_with("session.log") ||
           (target == "/dev/null" && !has_controlling_terminal());
}

void hold_own_console() {} // Linux opens no console for a program.

void allow_writes_from_background() {
    std::signal(SIGTTOU, SIG_IGN);
}

std::optional<std::string> read_standard_input() {
    std::array<char, 256> block{};
    for (;;) {
        const auto count = ::read(STDIN_FILENO, block.data(), block.size());
        if (count > 0) {
            return std::string(block.data(), count);
        }
        if (count < 0 && (errno == EAGAIN || errno == EINTR)) {
            pollfd input{STDIN_FILENO, POLLIN}; // Another program may have left it non-blocking.
            ::poll(&input, 1, -1);
        } else if ((count == 0 || errno == EIO) && ::isatty(STDIN_FILENO) != 0) {
            // Ctrl+D, or this is a background job. `fg` need not send a signal, so it must poll.
            sleep_for(std::chrono::milliseconds{200});
        } else {
            return std::nullopt;
        }
    }
}

void handle_signals(std::initializer_list<Signal> wanted, std::function<void(Signal)> handle) {
    SignalHandler::instance().set(std::move(handle));
    static std::once_flag once;
    std::call_once(once, start_signal_thread);

    struct sigaction action {};
    action.sa_handler = note_signal;
    action.sa_flags = SA_RESTART;
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::ranges::count(wanted, signal_of(number)) > 0) {
            ::sigaction(number, &action, nullptr);
        }
    }
    if (std::ranges::count(wanted, Signal::hang_up) > 0 && has_deferred_hang_up.exchange(false)) {
        note_signal(SIGHUP);
    }
}

void defer_hang_up() {
    struct sigaction action {};
    action.sa_handler = [](int /*number*/) { has_deferred_hang_up = true; };
    action.sa_flags = SA_RESTART;
    ::sigaction(SIGHUP, &action, nullptr);
}

MutedStderr::MutedStderr() : original_(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) {
    const int nowhere = original_ >= 0 ? ::open("/dev/null", O_WRONLY | O_CLOEXEC) : -1;
    if (nowhere >= 0) {
        ::dup2(nowhere, STDERR_FILENO);
        ::close(nowhere);
    }
}

MutedStderr::~MutedStderr() {
    if (original_ >= 0) {
        ::dup2(original_, STDERR_FILENO);
        ::close(original_);
    }
}

} // namespace raywire
