// The program's log and printed lines, and the switch that keeps a server from waiting for them.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <string_view>

namespace spdlog::sinks {
class sink;
}

namespace raywire {

/// Makes spdlog write to standard error.
void start_logging();
/// Only before other threads log.
void add_log_sink(std::shared_ptr<spdlog::sinks::sink> sink);

/// Each adds the line's end. A full disk or a closed pipe is ignored.
void print_line(std::string_view line);
void print_error_line(std::string_view line);

/// From now on the log and those lines are written by threads of their own, through queues that
/// drop what does not fit: Ctrl+S, a full pipe, selected text in a Windows console or a slow disk
/// no longer hold up the caller.
void stop_waiting_for_output();
/// Whether all that is queued was written within `limit`.
bool wait_for_output(std::chrono::milliseconds limit);
std::uint64_t dropped_output_lines();

} // namespace raywire
