// This process's arguments, environment, timers and resource use, and running a child process. All
// text is UTF-8 on every system.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace raywire {

/// The command line, without the program's name.
std::vector<std::string> arguments_of(int argc, char** argv);
/// None where it is unset or empty.
std::optional<std::string> environment_variable(const char* name);
/// Of all variables, even empty ones.
std::vector<std::string> environment_names();

/// Asks for timers that are good to a millisecond, for as long as the process runs.
void request_fine_timers();
/// Use this in place of the standard library's, which on Windows spins or oversleeps.
void sleep_until(std::chrono::steady_clock::time_point time);
inline void sleep_for(std::chrono::steady_clock::duration time) {
    sleep_until(std::chrono::steady_clock::now() + time);
}

/// Keeps the system's gamepad library, if it is loaded, until the process ends. Wine 8 can unload
/// it while its thread is still running, and then crashes.
void pin_gamepad_library();

std::uint32_t process_id();
/// The calling thread's user and kernel time.
std::chrono::nanoseconds thread_cpu_time();
std::int64_t resident_bytes();

/// Asks that the next `bytes` that the main thread allocates lie in huge pages, and be kept once
/// freed. Going through many megabytes each tick otherwise misses the TLB all the time.
void prefer_huge_pages(std::size_t bytes);

/// Raises the limit on open files. Throws std::runtime_error where it cannot go that high.
void allow_open_files(std::size_t count);

/// Runs `command`, with no shell, and returns its standard output. Throws where it fails.
std::string output_of(std::vector<std::string> command);

} // namespace raywire
