// Downloads that share a home's uplink with a match.
#include "tests/virtual_network/netplay.hpp"

#include <fmt/core.h>

using namespace raywire;
using namespace raywire::test;

namespace {

constexpr std::int64_t home_bits_per_second = 2'000'000;

SharedPack level_with_art(std::size_t bytes) {
    return std::make_shared<LevelPack>(MapBundle{
        "art", ascii_map({"...", "..."}), {{"art.png", std::vector<std::uint8_t>(bytes, 7)}}});
}

struct Downloads {
    int count = 3;
    std::size_t file_bytes = 1'000'000;
    std::int64_t queue_bytes = 128 << 10;
    LinkFaults path; ///< Of each friend, beyond the uplink.
    Duration apart{};
};

struct UplinkResult {
    Duration wait_p90{};
    double bytes_ratio = 0;     ///< All that was sent to those downloading, to their files.
    double time_ratio = 0;      ///< To the time that the line needs for the files alone.
    double snapshots_share = 0; ///< That reached one who was playing meanwhile.
};

UplinkResult measure(const Downloads& downloads) {
    const SharedPack level = level_with_art(downloads.file_bytes);
    Network network(level, exploring());
    Seat& playing = network.join({.delay = 10ms}, {.cache = cache_of(level)});
    playing.wander(1);
    network.uplink.set_faults(
        {.bits_per_second = home_bits_per_second, .queue_bytes = downloads.queue_bytes});
    network.run(1s);

    std::vector<Duration> waits;
    network.watch_uplink = [&](auto wait) { waits.push_back(wait.value_or(Duration::max())); };
    double bytes = 0;
    network.watch_down = [&](const Address& to, Bytes datagram) {
        const bool has_joined = std::ranges::find(network.seats, to, &Seat::address)->is_playing();
        bytes += has_joined ? 0 : static_cast<double>(datagram.size());
    };
    const Time start = network.now;
    const std::uint64_t snapshots_before = playing.view().link.snapshots;
    for (int i = 0; i < downloads.count; ++i) {
        network.connect(downloads.path);
        network.run(downloads.apart);
    }
    REQUIRE(network.run_until([&] { return std::ranges::all_of(network.seats, &Seat::is_playing); },
                              5min));

    const double seconds = Seconds(network.now - start).count();
    const auto files = static_cast<double>(downloads.count * downloads.file_bytes);
    std::ranges::sort(waits);
    return {waits[waits.size() * 9 / 10], bytes / files,
            seconds / (8 * files / home_bits_per_second),
            static_cast<double>(playing.view().link.snapshots - snapshots_before) / (30 * seconds)};
}

} // namespace

TEST_CASE("three to five downloads fill a 2 Mbit/s uplink, and not its queue") {
    const Downloads downloads{.count = GENERATE(3, 4, 5),
                              .queue_bytes = GENERATE(32, 128, 512) << 10,
                              .path = {.delay = GENERATE(1ms, 20ms, 50ms)},
                              .apart = GENERATE(0ms, 700ms)};
    CAPTURE(downloads.count, downloads.queue_bytes, downloads.path.delay.count(),
            downloads.apart.count());
    const UplinkResult result = measure(downloads);
    CHECK(result.wait_p90 <= 80ms);
    CHECK(result.bytes_ratio <= 1.3);
    CHECK(result.time_ratio <= 1.6);
    CHECK(result.snapshots_share > 0.97);
}

TEST_CASE("random loss and jitter do not starve downloads") {
    const UplinkResult result = measure({.path = bad_link});
    CHECK(result.wait_p90 <= 80ms);
    CHECK(result.time_ratio <= 3);
}

TEST_CASE("a download on a fast line is not held to a home's pace") {
    Network network(level_with_art(8'000'000));
    Seat& seat = network.connect({.delay = 5ms});
    CHECK(network.run_until([&] { return seat.is_playing(); }, 8s));
}

TEST_CASE("print the figures of downloads on a home's uplink", "[.figures]") {
    for (const LinkFaults& path : {LinkFaults{.delay = 1ms}, LinkFaults{.delay = 20ms},
                                   LinkFaults{.delay = 50ms}, bad_link}) {
        for (const std::size_t file_bytes : {300'000, 1'000'000}) {
            UplinkResult worst{.snapshots_share = 1};
            for (int run = 0; run < 18; ++run) {
                const UplinkResult result =
                    measure({3 + run % 3, file_bytes, 32 << (10 + run / 3 % 3 * 2), path,
                             run / 9 * Duration{file_bytes}});
                worst = {std::max(worst.wait_p90, result.wait_p90),
                         std::max(worst.bytes_ratio, result.bytes_ratio),
                         std::max(worst.time_ratio, result.time_ratio),
                         std::min(worst.snapshots_share, result.snapshots_share)};
            }
            fmt::print(
                "{} ms, {:.0f}% loss, {} kB each: p90 wait {} ms, bytes {:.2f}, time {:.2f}, "
                "snapshots {:.1f}%\n",
                2 * path.delay / 1ms, 100 * path.loss, file_bytes / 1000, worst.wait_p90 / 1ms,
                worst.bytes_ratio, worst.time_ratio, 100 * worst.snapshots_share);
        }
    }
}
