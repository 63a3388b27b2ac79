// This process as the system sees it, and running another.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace raywire {

/// Of the calling thread, in the kernel too.
std::chrono::nanoseconds thread_cpu_time();
std::int64_t resident_bytes();
bool stderr_is_terminal();

/// Raises the limit on open files. Throws std::runtime_error where it cannot go that high.
void allow_open_files(std::size_t count);

/// Runs `command`, with no shell, and returns its standard output. Throws where it fails.
std::string output_of(std::vector<std::string> command);

} // namespace raywire
