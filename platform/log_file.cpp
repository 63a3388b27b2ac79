#include "platform/log_file.hpp"

#include "platform/file.hpp"
#include "platform/output.hpp"

#include <spdlog/sinks/base_sink.h>
#include <spdlog/spdlog.h>

#include <fstream>
#include <mutex>

namespace raywire {
namespace fs = std::filesystem;
namespace {

constexpr std::int64_t largest_log = 1 << 20;

/// spdlog's own file sinks cannot open every path on Windows.
class LogFileSink final : public spdlog::sinks::base_sink<std::mutex> {
public:
    explicit LogFileSink(const fs::path& path) : stream_(path, std::ios::app | std::ios::binary) {}
    bool is_open() const { return stream_.is_open(); }

private:
    void sink_it_(const spdlog::details::log_msg& message) override {
        spdlog::memory_buf_t line;
        formatter_->format(message, line);
        stream_.write(line.data(), static_cast<std::streamsize>(line.size()));
        flush_(); // The last lines before a crash matter most.
    }
    void flush_() override { stream_.flush(); }

    std::ofstream stream_;
};

std::shared_ptr<LogFileSink> log_file;

} // namespace

bool log_to_file(const fs::path& path) {
    if (log_file) {
        return log_file->is_open();
    }
    std::error_code ignored;
    fs::create_directories(path.parent_path(), ignored);
    if (stamp_of(path).size > largest_log) {
        fs::rename(path, fs::path(path).concat(".old"), ignored);
    }
    log_file = std::make_shared<LogFileSink>(path);
    log_file->set_pattern("%Y-%m-%d %T %l: %v");
    add_log_sink(log_file);
    return log_file->is_open();
}

void log_fatal_error(const std::string& sentence) {
    if (log_file) {
        log_file->log({"", spdlog::level::err, sentence});
    }
}

} // namespace raywire
