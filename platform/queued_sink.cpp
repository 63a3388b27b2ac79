#include "platform/queued_sink.hpp"

#include <fmt/core.h>
#include <spdlog/details/log_msg_buffer.h>

#include <utility>

namespace raywire {

QueuedSink::QueuedSink(spdlog::sink_ptr target, std::size_t max_bytes)
    : target_(std::move(target)), max_bytes_(max_bytes) {}

void QueuedSink::log(const spdlog::details::log_msg& message) {
    using Line = spdlog::details::log_msg_buffer;
    const std::size_t bytes = sizeof(Line) + message.payload.size();
    const std::scoped_lock lock(mutex_);
    // Once begun, a gap lasts until the queue is empty, so that one note covers it.
    if (gap_ > 0 || queued_bytes_ + bytes > max_bytes_) {
        ++dropped_;
        if (gap_++ == 0) {
            writer_.post([this] { report_gap(); });
        }
        return;
    }
    queued_bytes_ += bytes;
    writer_.post([this, bytes, line = Line(message)] {
        target_->log(line);
        const std::scoped_lock written(mutex_);
        queued_bytes_ -= bytes;
    });
}

void QueuedSink::report_gap() {
    std::unique_lock lock(mutex_);
    const std::string note = fmt::format(
        "{} lines were dropped here, since they were not read in time", std::exchange(gap_, 0));
    lock.unlock();
    target_->log({"", spdlog::level::warn, note});
}

} // namespace raywire
