#include "server/fleet/allocation.hpp"
#include "server/fleet/game_server.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

using namespace std::chrono_literals;

TEST_CASE("a server that is not allocated never ends, whoever comes and goes") {
    Allocation allocation;
    CHECK_FALSE(allocation.observe(false, {.present = 1, .joins = 1}, {}));
    CHECK_FALSE(allocation.observe(false, {.joins = 1}, Time{9h}));
    // Nor does that visit count once it is.
    CHECK_FALSE(allocation.observe(true, {.joins = 1}, Time{10h}));
}

TEST_CASE("an allocated server ends when its players have gone, or if none comes") {
    Allocation allocation;
    CHECK_FALSE(allocation.observe(true, {}, {}));
    CHECK_FALSE(allocation.observe(true, {}, Time{119s}));
    SECTION("nobody") {
        CHECK(allocation.observe(true, {}, Time{120s}) == "nobody came");
    }
    SECTION("a visit between two looks") {
        CHECK(allocation.observe(true, {.joins = 1}, Time{119s}) == "the players have gone");
    }
    SECTION("a lost connection is waited for") {
        CHECK_FALSE(allocation.observe(true, {.present = 1, .joins = 1}, Time{1h}));
        CHECK_FALSE(allocation.observe(true, {.awaited = 1, .joins = 1}, Time{2h}));
        CHECK_FALSE(allocation.observe(true, {.awaited = 1, .joins = 1}, Time{2h + 59s}));
        CHECK(allocation.observe(true, {.awaited = 1, .joins = 1}, Time{2h + 60s}));
    }
}

TEST_CASE("a GameServer gives its state, and its address once it has a whole one") {
    const auto with = [](const std::string& rest) {
        return read_game_server(R"({"status": {"state": "Allocated")" + rest + "}}");
    };
    CHECK(with(R"(, "address": "2001:db8::1", "ports": [{"port": 7001}])").where ==
          HostAndPort{"2001:db8::1", 7001});
    for (const char* rest : {"", R"(, "address": "", "ports": [{"port": 1}])",
                             R"(, "address": "h", "ports": [{"port": 65537}])"}) {
        CHECK(with(rest).is_allocated);
        CHECK_FALSE(with(rest).where);
    }
    CHECK_FALSE(read_game_server("<html>").is_allocated);
    CHECK_FALSE(read_game_server(R"({"status": {"state": "Ready"}})").is_allocated);
}

} // namespace
} // namespace raywire::test
