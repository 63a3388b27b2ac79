#include "tests/endless/endless.hpp"

namespace raywire::test {
namespace {

float cells_apart(const Player& a, const Player& b) {
    return glm::length((a.position - b.position).in_cells());
}

glm::vec2 way_to_marker(const Seat& seat) {
    REQUIRE(seat.view().markers.size() == 1);
    return seat.view().markers[0].position - seat.view().self.position;
}

TEST_CASE("the first player starts on the avenue, and a newcomer beside them wherever they are") {
    Network network(endless_pack(), exploring());
    const Seat& first = network.join();
    CHECK(network.player(first).position == Point::from_cells(endless_start.position));
    teleport(network, first, on_avenue(32'767, 100));
    const Seat& second = network.join();
    network.run(1s);
    CHECK(cells_apart(network.player(first), network.player(second)) < 10);
    CHECK(second.view().players.size() == 1);
}

TEST_CASE("friends are marked exactly and the short way round, however far apart") {
    Network network(endless_pack(),
                    GENERATE(exploring(), ServerSettings{.rules = {.mode = Mode::teams}}));
    const Seat& first = network.join({}, as("Ada"));
    const Seat& second = network.join({}, as("Bo"));
    network.server.match().set_team(network.player(second), network.player(first).team);
    teleport(network, first, on_avenue(30'000));
    teleport(network, second, on_avenue(-30'000, 2));
    network.run(2s);
    CHECK(way_to_marker(first) == glm::vec2(256, 5536));
    CHECK(way_to_marker(second) == glm::vec2(-256, -5536));
    CHECK(first.view().markers[0].tag.name == "Bo");
    CHECK(first.view().players.empty());
}

TEST_CASE("an enemy is marked only roughly, and not at all from near") {
    Network network(endless_pack());
    const Seat& first = network.join();
    const Seat& second = network.join();
    CHECK(cells_apart(network.player(first), network.player(second)) == Approx(22).margin(3));
    teleport(network, first, on_avenue(0));
    for (const int y : {512, 527}) {
        teleport(network, second, on_avenue(y));
        network.run(1s);
        CHECK(way_to_marker(first) == glm::vec2(5, 520));
        CHECK(first.view().players.empty()); // Though the interest filter's blocks repeat there.
    }
    teleport(network, second, on_avenue(20));
    network.run(1s);
    CHECK(first.view().markers.empty());
}

TEST_CASE("players see and shoot each other across the wrap, and the dead come back nearby") {
    Network network(endless_pack());
    Seat& shooter = network.join();
    const Seat& target = network.join();
    teleport(network, shooter, on_avenue(32'760));
    teleport(network, target, on_avenue(32'760 + 80));
    network.run(3s);
    REQUIRE(shooter.view().players.size() == 1);
    CHECK(shooter.view().players[0].position - shooter.view().self.position == glm::vec2(0, 80));

    teleport(network, target, on_avenue(32'772));
    shooter.hold({.fire = true});
    REQUIRE(network.run_until([&] { return network.player(shooter).frags == 1; }, 10s));
    shooter.hold({});
    network.run(5s);
    CHECK(network.player(target).alive());
    CHECK(cells_apart(network.player(shooter), network.player(target)) == Approx(25).margin(6));
}

TEST_CASE("a pickup far out is seen and taken, and comes back") {
    Network network(endless_pack());
    const Seat& seat = network.join();
    teleport(network, seat, on_avenue(-25'000, -77));
    const auto& pickups = network.server.match().arena().pickups;
    const PlacedPickup pickup = *std::ranges::find_if(pickups, [&](const PlacedPickup& one) {
        return weapon_in(one.kind) &&
               within(one.position, network.player(seat).position, cells(40));
    });
    const auto is_shown = [&] {
        return std::ranges::count(seat.view().pickups, seat.view().place_of(pickup.position),
                                  &Pickup::position) == 1;
    };
    network.run(1s);
    CHECK(is_shown());
    teleport(network, seat, {pickup.position, {}});
    network.run(1s);
    CHECK(seat.view().self.arsenal.held == weapon_in(pickup.kind));
    CHECK(!is_shown());
    teleport(network, seat, on_avenue(-25'000, -77));
    network.run(16s);
    CHECK(is_shown());
}

TEST_CASE("bots stay with a player who goes far, and fight across the wrap") {
    const Mode mode = GENERATE(Mode::deathmatch, Mode::teams);
    Network network(endless_pack(),
                    {.rules = {.mode = mode, .frag_limit = 0}, .bots = 5, .idle_time = {}});
    const Seat& seat = network.join();
    teleport(network, seat, on_avenue(32'767, 256));
    const auto players = network.server.match().arena().roster.all();
    int seconds_nearby = 0;
    for (int second = 0; second < 120; ++second) {
        network.run(1s);
        seconds_nearby +=
            static_cast<int>(std::ranges::count_if(players, [&](const Player* player) {
                return player->bot && cells_apart(*player, network.player(seat)) < 50;
            }));
    }
    CHECK(seconds_nearby > 5 * 120 * 3 / 4); // The way round a river is long.
    CHECK(std::ranges::count_if(players, [](const Player* player) { return player->deaths > 0; }) >=
          4);
    CHECK(within(network.player(seat).position, on_avenue(32'767, 256).position, cells(200)));
}

TEST_CASE("the next match begins where the last one ended, with everyone there") {
    Network network(endless_pack(), {.rules = {.time_limit = 5s}});
    const Seat& first = network.join();
    const Seat& second = network.join();
    teleport(network, first, on_avenue(4000));
    teleport(network, second, on_avenue(-4000));
    network.run(17s);
    CHECK(within(network.player(first).position, on_avenue(4000).position, cells(10)));
    CHECK(cells_apart(network.player(first), network.player(second)) < 40);
}

TEST_CASE("a spectator who follows a far player is sent the city around them") {
    Network network(endless_pack(), exploring());
    Seat& runner = network.join();
    Seat& spectator = network.join({}, {.join = {.spectate = true}});
    teleport(network, runner, on_avenue(12'000, 30));
    runner.hold(running);
    network.run(1s);
    spectator.hold({.fire = true});
    network.run(15s);
    const WorldView& view = spectator.view();
    CHECK(view.self.following);
    CHECK(within(view.point_at(view.self.position), network.player(runner).position, cells(2)));
    CHECK(sight_of(view) > farthest_sight);
    CHECK(view.markers.empty());
}

TEST_CASE("capture the flag becomes teams in an endless city, and says so") {
    Network network(endless_pack(), {.rules = {.mode = Mode::ctf}});
    const Seat& seat = network.join();
    CHECK(seat.view().match.rules.mode == Mode::teams);
    CHECK(heard(seat, "no bases for flags"));
}

} // namespace
} // namespace raywire::test
