#include "platform/queued_sink.hpp"
#include "tests/support/catch.hpp"

#include <spdlog/sinks/base_sink.h>

#include <future>

namespace raywire {
namespace {

/// Like a terminal after Ctrl+S.
struct PausedSink final : spdlog::sinks::base_sink<std::mutex> {
    void sink_it_(const spdlog::details::log_msg& message) override {
        resumed.wait();
        lines.emplace_back(message.payload.data(), message.payload.size());
    }
    void flush_() override {}

    std::promise<void> resume;
    std::future<void> resumed = resume.get_future();
    std::vector<std::string> lines;
};

} // namespace

TEST_CASE("a stalled log keeps its first lines in order, and says how many it dropped") {
    const auto terminal = std::make_shared<PausedSink>();
    QueuedSink sink(terminal, 100'000);
    const auto line = [](std::size_t number) {
        return std::to_string(number) + std::string(1000, '.');
    };
    for (std::size_t i = 0; i < 500; ++i) {
        sink.log({"", spdlog::level::info, line(i)});
    }
    CHECK_FALSE(sink.wait_until_written({}));
    terminal->resume.set_value();
    REQUIRE(sink.wait_until_written(std::chrono::minutes{2}));
    sink.log({"", spdlog::level::info, "later"});
    REQUIRE(sink.wait_until_written(std::chrono::minutes{2}));

    const std::size_t kept = 500 - sink.dropped_lines();
    REQUIRE((kept > 50 && kept < 100));
    REQUIRE(terminal->lines.size() == kept + 2);
    CHECK(terminal->lines[0] == line(0));
    CHECK(terminal->lines[kept - 1] == line(kept - 1));
    CHECK_THAT(terminal->lines[kept],
               StartsWith(std::to_string(500 - kept) + " lines were dropped"));
    CHECK(terminal->lines.back() == "later");
}

} // namespace raywire
