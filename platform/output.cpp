#include "platform/output.hpp"

#include "platform/console.hpp"
#include "platform/queued_sink.hpp"

#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>

#include <cstdio>
#include <vector>

namespace raywire {
namespace {

/// Writes to its target directly, until it is told to queue.
class Outlet final : public spdlog::sinks::sink {
public:
    explicit Outlet(spdlog::sink_ptr target) : target_(std::move(target)) {}

    void start_queueing() {
        if (queue_ == nullptr) {
            owned_queue_ = std::make_unique<QueuedSink>(target_);
            queue_ = owned_queue_.get();
        }
    }
    const QueuedSink* queue() const { return queue_; }

    void log(const spdlog::details::log_msg& message) override {
        spdlog::sinks::sink* const queue = queue_;
        (queue != nullptr ? *queue : *target_).log(message);
    }
    void flush() override {} // The targets flush each line.
    void set_pattern(const std::string& pattern) override { target_->set_pattern(pattern); }
    void set_formatter(std::unique_ptr<spdlog::formatter> formatter) override {
        target_->set_formatter(std::move(formatter));
    }

private:
    spdlog::sink_ptr target_;
    std::unique_ptr<QueuedSink> owned_queue_;
    std::atomic<QueuedSink*> queue_ = nullptr;
};

/// Bare lines. spdlog's sinks would end them in CR LF on Windows, and share one lock between the
/// two streams, so that a stalled one would hold up the other.
class LineSink final : public spdlog::sinks::sink {
public:
    explicit LineSink(std::FILE* stream) : stream_(stream) {}

    void log(const spdlog::details::log_msg& message) override {
        const std::string line = std::string(message.payload.data(), message.payload.size()) + '\n';
        std::fwrite(line.data(), 1, line.size(), stream_);
        std::fflush(stream_);
    }
    void flush() override {}
    void set_pattern(const std::string& /*pattern*/) override {}
    void set_formatter(std::unique_ptr<spdlog::formatter> /*formatter*/) override {}

private:
    std::FILE* stream_;
};

struct Outlets {
    /// It is never destroyed, since a thread may be stuck in a write.
    static Outlets& instance() {
        static auto* const outlets = new Outlets;
        return *outlets;
    }

    std::shared_ptr<Outlet> add(spdlog::sink_ptr target) {
        auto outlet = all.emplace_back(std::make_shared<Outlet>(std::move(target)));
        if (is_queueing) {
            outlet->start_queueing();
        }
        return outlet;
    }

    bool is_queueing = false;
    std::vector<std::shared_ptr<Outlet>> all;
    std::shared_ptr<Outlet> output = add(std::make_shared<LineSink>(stdout));
    std::shared_ptr<Outlet> errors = add(std::make_shared<LineSink>(stderr));
};

spdlog::details::log_msg message_of(std::string_view line) {
    return {"", spdlog::level::info, {line.data(), line.size()}};
}

} // namespace

void start_logging() {
    spdlog::set_default_logger(std::make_shared<spdlog::logger>(
        "", Outlets::instance().add(std::make_shared<spdlog::sinks::stderr_color_sink_mt>())));
    spdlog::set_pattern("%Y-%m-%d %T %^%l%$: %v");
}

void add_log_sink(spdlog::sink_ptr sink) {
    spdlog::default_logger()->sinks().push_back(Outlets::instance().add(std::move(sink)));
}

void print_line(std::string_view line) {
    Outlets::instance().output->log(message_of(line));
}

void print_error_line(std::string_view line) {
    wait_for_output(std::chrono::seconds{1}); // So that it follows the log's last line.
    Outlets::instance().errors->log(message_of(line));
}

void stop_waiting_for_output() {
    allow_writes_from_background();
    Outlets& outlets = Outlets::instance();
    outlets.is_queueing = true;
    for (const auto& outlet : outlets.all) {
        outlet->start_queueing();
    }
}

bool wait_for_output(std::chrono::milliseconds limit) {
    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + limit;
    bool is_written = true;
    for (const auto& outlet : Outlets::instance().all) {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
        is_written &= outlet->queue() == nullptr || outlet->queue()->wait_until_written(left);
    }
    return is_written;
}

std::uint64_t dropped_output_lines() {
    std::uint64_t count = 0;
    for (const auto& outlet : Outlets::instance().all) {
        count += outlet->queue() != nullptr ? outlet->queue()->dropped_lines() : 0;
    }
    return count;
}

} // namespace raywire
