#include "platform/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <malloc.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <stdexcept>
#include <thread>

namespace raywire {

std::vector<std::string> arguments_of(int argc, char** argv) {
    return {argv + std::min(argc, 1), argv + argc};
}

std::optional<std::string> environment_variable(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0' ? std::optional<std::string>(value) : std::nullopt;
}

std::vector<std::string> environment_names() {
    std::vector<std::string> names;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        names.emplace_back(*entry, std::strcspn(*entry, "="));
    }
    return names;
}

void request_fine_timers() {} // Linux's timers are already precise.

void sleep_until(std::chrono::steady_clock::time_point time) {
    std::this_thread::sleep_until(time);
}

void pin_gamepad_library() {} // There is none: gamepads are device files.

std::uint32_t process_id() {
    return ::getpid();
}

std::chrono::nanoseconds thread_cpu_time() {
    timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::chrono::seconds{time.tv_sec} + std::chrono::nanoseconds{time.tv_nsec};
}

std::int64_t resident_bytes() {
    std::int64_t mapped_pages = 0;
    std::int64_t resident_pages = 0;
    std::ifstream("/proc/self/statm") >> mapped_pages >> resident_pages;
    return resident_pages * ::sysconf(_SC_PAGESIZE);
}

void prefer_huge_pages([[maybe_unused]] std::size_t bytes) {
#ifdef __GLIBC__
    // One block grows the heap, and when it is freed the advice stays on those addresses.
    constexpr int usual_most_mappings = 65536;
    ::mallopt(M_TRIM_THRESHOLD, static_cast<int>(std::min<std::size_t>(2 * bytes, INT_MAX)));
    ::mallopt(M_MMAP_MAX, 0);
    if (void* block = std::aligned_alloc(::sysconf(_SC_PAGESIZE), bytes)) {
        ::madvise(block, bytes, MADV_HUGEPAGE);
        std::free(block);
    }
    ::mallopt(M_MMAP_MAX, usual_most_mappings);
#endif
}

void allow_open_files(std::size_t count) {
    rlimit limit{};
    ::getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = std::max<rlim_t>(limit.rlim_cur, count);
    if (::setrlimit(RLIMIT_NOFILE, &limit) != 0) {
        throw std::runtime_error(fmt::format(
            "{} open files are needed and {} allowed: raise `ulimit -Hn`", count, limit.rlim_max));
    }
}

std::string output_of(std::vector<std::string> command) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command) {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);

    std::array<int, 2> pipe{};
    if (::pipe2(pipe.data(), O_CLOEXEC) != 0) {
        throw std::runtime_error("cannot make a pipe");
    }
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, pipe[1], STDOUT_FILENO);
    pid_t child = 0;
    int status = ::posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
    ::posix_spawn_file_actions_destroy(&actions);
    ::close(pipe[1]);

    std::string output;
    std::array<char, 4096> block{};
    for (ssize_t count = 0; (count = ::read(pipe[0], block.data(), block.size())) > 0;) {
        output.append(block.data(), count);
    }
    ::close(pipe[0]);
    if (status != 0 || ::waitpid(child, &status, 0) != child || status != 0) {
        throw std::runtime_error(fmt::format("{} failed", command[0]));
    }
    return output;
}

} // namespace raywire
