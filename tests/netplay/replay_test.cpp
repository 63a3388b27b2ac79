#include "client/session/replay_player.hpp"
#include "tests/virtual_network/netplay.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

/// Ten seconds of walking down one corridor, and then ten on another map.
std::vector<std::uint8_t> record() {
    std::vector<std::uint8_t> file;
    Network network(room(64, 3, "first"), exploring());
    network.maps = {{"second", room(5, 5, "second")}};
    Seat& seat =
        network.join({.delay = 30ms}, {.join = {"Zoë"}, .record = [&file](Bytes bytes) {
                                           file.insert(file.end(), bytes.begin(), bytes.end());
                                       }});
    seat.hold({.forward = 1});
    seat.session->say("hello");
    network.run(10s);
    network.command("map second");
    network.run(10s);
    return file;
}

} // namespace

TEST_CASE("a replay shows what was played, at any speed and after any seek") {
    ReplayPlayer replay(record());
    CHECK(Seconds(replay.length()).count() == Approx(20).margin(0.2));
    const auto is_at_five_seconds = [&] {
        CHECK(replay.view().map->name == "first");
        CHECK(replay.view().self.tag.name == "Zoë");
        CHECK(replay.view().self.position.x == Approx(0.5 + 5 * 3.5).margin(0.6));
        CHECK(replay.view().chat.size() == 1);
    };
    for (int frame = 0; frame < 100; ++frame) {
        replay.advance(50ms);
    }
    is_at_five_seconds();
    const glm::vec2 paused = replay.view().self.position;
    replay.advance(0s);
    CHECK(replay.view().self.position == paused);

    replay.seek(15s);
    CHECK(replay.view().map->name == "second");
    replay.seek(5s);
    is_at_five_seconds();
    replay.advance(1h);
    CHECK(replay.position() == replay.length());
}

TEST_CASE("a replay that was cut short plays up to the cut") {
    std::vector<std::uint8_t> file = record();
    for (const std::size_t share : {3, 4, 7, 11}) {
        ReplayPlayer replay(
            {file.begin(), file.begin() + static_cast<std::ptrdiff_t>(file.size() / share)});
        CHECK(Seconds(replay.length()).count() ==
              Approx(20.0 / static_cast<double>(share)).margin(0.7));
        replay.seek(replay.length());
        CHECK(replay.view().self.position.x ==
              Approx(0.5 + 3.5 * Seconds(replay.length()).count()).margin(0.6));
    }
}

TEST_CASE("what is no replay, or one of a later format, gets a reason") {
    std::vector<std::uint8_t> file = record();
    CHECK_THROWS_WITH(ReplayPlayer({file.begin(), file.begin() + 40}),
                      "it ends before the game begins");
    file[8] = 2;
    CHECK_THROWS_WITH(ReplayPlayer(file), ContainsSubstring("update Raywire"));
    CHECK_THROWS_WITH(ReplayPlayer({}), "it is not a Raywire replay");
}
