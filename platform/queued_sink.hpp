// A log sink that can stand a stalled reader. spdlog's own asynchronous logger would not say where
// lines are missing, and waits for that reader when the program ends.
#pragma once

#include "platform/worker.hpp"

#include <spdlog/sinks/sink.h>

#include <atomic>
#include <mutex>

namespace raywire {

class QueuedSink final : public spdlog::sinks::sink {
public:
    /// Lines that would make the queue longer than `max_bytes` are dropped, and when `target` has
    /// caught up it is told how many. The sink must outlive any write that is stuck.
    explicit QueuedSink(spdlog::sink_ptr target, std::size_t max_bytes = 1 << 20);

    void log(const spdlog::details::log_msg& message) override;
    /// Does nothing, since the targets flush each line.
    void flush() override {}
    void set_pattern(const std::string& pattern) override { target_->set_pattern(pattern); }
    void set_formatter(std::unique_ptr<spdlog::formatter> formatter) override {
        target_->set_formatter(std::move(formatter));
    }

    /// Whether all lines were written within `limit`.
    bool wait_until_written(std::chrono::milliseconds limit) const {
        return writer_.wait_until_idle(limit);
    }
    std::uint64_t dropped_lines() const { return dropped_; }

private:
    void report_gap();

    spdlog::sink_ptr target_;
    std::size_t max_bytes_;
    std::mutex mutex_;
    std::size_t queued_bytes_ = 0;
    std::uint64_t gap_ = 0; ///< Lines dropped since `target_` last caught up.
    std::atomic<std::uint64_t> dropped_ = 0;
    Worker writer_;
};

} // namespace raywire
