#include "client/session/replay_player.hpp"
#include "tests/virtual_network/netplay.hpp"

namespace raywire::test {
namespace {

TEST_CASE("players, latecomers and replays all learn where the flags are, and who scored") {
    Map map = ascii_map({"S........", "########.", "S........"});
    map.flags = {{{0.5F, 2.5F}, Team::red}, {{2.5F, 2.5F}, Team::blue}};
    map.spawns[0].team = Team::red;
    map.spawns[1].team = Team::blue;
    Network network(pack_of(map), {.rules = {.mode = Mode::ctf, .capture_limit = 1}});
    std::vector<std::uint8_t> file;
    const Seat& ada = network.join({}, as("Ada"));
    network.player(ada).position = at(2.5F, 2.5F);
    network.run(100ms);
    network.player(ada).position = at(0.5F, 5.5F);

    const Seat& late = network.join(bad_link, {.record = [&file](Bytes bytes) {
                                        file.insert(file.end(), bytes.begin(), bytes.end());
                                    }});
    network.run(3s);
    CHECK(late.view().match.rules.capture_limit == 1);
    REQUIRE(late.view().flags.size() == 2);
    const FlagView hidden = late.view().flags[1];
    CHECK(hidden.is_carried_by(ada.view().self.tag.id));
    CHECK(hidden.position == glm::vec2(0.5F, 5.5F));
    CHECK_FALSE(hidden.in_view);

    network.player(ada).position = at(0.5F, 2.5F);
    network.run(3s);
    ReplayPlayer replay(file);
    replay.seek(replay.length());
    for (const WorldView* view : {&ada.view(), &late.view(), &replay.view()}) {
        CHECK(view->flag_line.event.action == FlagAction::captured);
        CHECK(view->flag_line.player == "Ada");
        CHECK(view->flags.at(1).position == glm::vec2(2.5F, 2.5F));
        CHECK(view->match.red_score == 1);
        CHECK(view->match.scores.at(0).captures == 1);
        CHECK(view->match.over);
    }
}

TEST_CASE("a flag that was carried when time ran out is home for the next match") {
    Map map = ascii_map({"S.........."});
    map.flags = {{{0.5F, 2.5F}, Team::red}, {{0.5F, 9.5F}, Team::blue}};
    Network network(pack_of(map), {.rules = {.mode = Mode::ctf, .time_limit = 2s}});
    const Seat& seat = network.join();
    network.player(seat).position = at(0.5F, 9.5F);
    REQUIRE(network.run_until([&] { return seat.view().match.over; }, 5s));
    CHECK(seat.view().flags.at(1).state == FlagState::carried);
    REQUIRE(network.run_until([&] { return !seat.view().match.over; }, 15s));
    CHECK(seat.view().flags.at(1).state == FlagState::home);
}

} // namespace
} // namespace raywire::test
