#include "common/world/map_reader.hpp"
#include "tests/virtual_network/netplay.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

std::string map_of(const Seat& seat) {
    return seat.view().map != nullptr ? seat.view().map->name : "";
}

} // namespace

TEST_CASE("the rotation skips a broken map, and nobody is disconnected") {
    Network network(room(8, 8, "one"),
                    {.rules = {.time_limit = 5s}, .bots = 1, .rotation = {"one", "broken", "two"}});
    network.maps = {{"one", room(8, 8, "one")}, {"two", room(5, 9, "two")}};
    Seat& seat = network.join(bad_link);
    seat.wander(1, true);
    CHECK(network.run_until([&] { return seat.view().match.over; }, 6s));
    CHECK(network.run_until([&] { return map_of(seat) == "two"; }, 15s));
    CHECK(std::ranges::count(network.log, "skipping a map: broken.yaml:1: it is broken") == 1);
    CHECK(network.run_until([&] { return map_of(seat) == "one"; }, 20s));
    network.run(2s);
    CHECK_FALSE(seat.view().match.over);
    CHECK(seat.view().match.scores.size() == 2);
}

TEST_CASE("with no map that loads, the same one is played again") {
    Network network(room(), {.rules = {.time_limit = 5s}, .rotation = {"broken"}});
    Seat& seat = network.join();
    REQUIRE(network.run_until([&] { return seat.view().match.over; }, 6s));
    CHECK(network.run_until([&] { return !seat.view().match.over; }, 11s));
    CHECK(map_of(seat) == "room");
}

TEST_CASE(
    "a client that is still downloading follows changes of map, past the wrap of their serial") {
    Network network(pack_of(scattered_map({200, 200}, 0.3F, 1)));
    network.maps = {{"big", network.server.level_pack()}, {"small", room(4, 4, "small")}};
    Seat& seat = network.connect(bad_link);
    network.run_until([&] { return seat.view().stage == Stage::downloading; }, 5s);
    for (int i = 0; i < 300; ++i) {
        network.command(i < 3 ? "map big" : "map small");
        network.run(100ms);
    }
    CHECK(network.run_until([&] { return map_of(seat) == "small"; }, 10s));
}

TEST_CASE("a majority changes the map at once, and a minority picks the next") {
    Network network(room(), {.rules = {.time_limit = 5s},
                             .rotation = {"room", "maps/two.yaml"},
                             .extra_votable = {"three"}});
    network.maps = {{"maps/two.yaml", room(5, 5, "two")}, {"three", room(6, 6, "three")}};
    Seat& first = network.join();
    Seat& second = network.join();
    CHECK(first.view().votable_maps == std::vector<std::string>{"room", "two", "three"});
    first.session->say("/vote /etc/passwd");
    first.session->say("/vote three");
    first.session->say("/vote three");
    network.run(1s);
    CHECK(heard(first, "Say /vote and one of: room, two, three"));
    CHECK(map_of(second) == "room");
    SECTION("majority") {
        second.session->say("/vote three");
        network.run(1s);
    }
    SECTION("minority") {
        network.run(15s);
    }
    CHECK(map_of(second) == "three");
}

TEST_CASE("bots give up their slots to people, and take them back") {
    Network network(room(), {.max_players = 3, .bots = 3});
    Seat& seat = network.join();
    network.join();
    CHECK(network.server.info().players == 3);
    CHECK(network.server.human_count() == 2);
    seat.session->leave();
    network.run(1s);
    CHECK(network.server.info().players == 3);
    CHECK(network.server.human_count() == 1);
}

TEST_CASE("a kicked player may come back, and a banned one may not until unbanned") {
    Network network(room());
    const auto visit = [&]() -> Seat& {
        Seat& seat = network.connect({}, as("Two Words"));
        seat.address =
            *Address::parse("192.0.2.7", static_cast<std::uint16_t>(network.seats.size()));
        network.run(1s);
        return seat;
    };
    Seat& kicked = visit();
    CHECK_THAT(network.command("status").lines.back(),
               ContainsSubstring("192.0.2.7:1") && EndsWith("Two Words"));
    CHECK(network.command("kick \"Two Words\" too loud").ok);
    network.run(1s);
    CHECK(kicked.view().ending.sentence == "you were kicked: too loud");

    Seat& banned = visit();
    CHECK(network.command("ban #0 cheating").lines[0] == "banned 192.0.2.7");
    network.run(1s);
    CHECK(banned.view().ending.sentence == "you are banned from this server: cheating");
    CHECK(visit().view().ending.sentence == "you are banned from this server: cheating");
    CHECK(network.command("unban \"Two Words\"").ok);
    CHECK(visit().is_playing());
}

TEST_CASE("a bad command says what is wrong, and changes nothing") {
    Network network(room(), {.bots = 1});
    const auto [line, reason] = GENERATE(table<std::string, std::string>({
        {"dance", "there is no command `dance`"},
        {"kick", "usage: kick"},
        {"kick \"open", "usage: kick"},
        {"kick nobody", "there is no player nobody"},
        {"ban #0", "is a bot"},
        {"unban 192.0.2.1", "is not banned"},
        {"bots -1", "is not a whole number from 0 to 4096"},
        {"bots 2 godlike", "easy, normal and hard"},
        {"map nowhere", "nowhere.yaml:1"},
        {"time 12:00", "no `day`"},
        {"stop now", "usage: stop"},
    }));
    const CommandResult result = network.command(line);
    CHECK_FALSE(result.ok);
    CHECK_THAT(result.lines.at(0), ContainsSubstring(reason));
    CHECK(network.server.info().players == 1);
    CHECK_FALSE(network.server.stop_requested());
}

TEST_CASE("every client has the server's time of day and weather, whenever it joined") {
    CHECK_FALSE(Network(pack_of(ascii_map({"..."}))).command("weather snow").ok);
    // It has a sky, but says nothing of weather.
    const Map map = read_map("map: {width: 2, height: 2, content: [[0, 0], [0, 0]]}\n"
                             "spawns: [{x: 0.5, y: 0.5}]\n"
                             "day: {hour: 6, seconds: 240}",
                             "m.yaml")
                        .map;
    Network network(pack_of(map));
    Seat& early = network.join();
    CHECK_FALSE(network.command("time 25:00").ok);
    CHECK_FALSE(network.command("weather snow nan").ok);
    CHECK(network.command("time 21:30").ok);
    CHECK(network.command("weather snow 0.5 1 -2").ok);
    const Time set_at = network.now;
    network.run(7s);
    Seat& late = network.join(bad_link);
    network.run(set_at + 12s - network.now);
    for (const Seat* seat : {&early, &late}) {
        const Climate& climate = seat->view().climate;
        CHECK(climate.day.hour == Approx(22.7).margin(0.11));
        CHECK(climate.day.hour == Approx(early.view().climate.day.hour).margin(0.04));
        CHECK(climate.weather.wind == glm::vec2(1, -2));
        CHECK(climate.weather.cover == Approx(0.1).margin(0.011));
    }
}

TEST_CASE("a spectator is unseen, and can follow a player and leave again") {
    Network network(room());
    Seat& player = network.join();
    Seat& spectator = network.join({}, {.join = {.name = "spectator", .spectate = true}});
    player.hold({.forward = 1});
    network.run(6s);
    CHECK(player.view().players.empty());
    CHECK(player.view().match.scores.size() == 1);
    CHECK(spectator.view().self.spectating);

    spectator.hold({.fire = true});
    network.run(1s);
    CHECK(spectator.view().self.following);
    CHECK(glm::distance(spectator.view().self.position, player.view().self.position) < 0.01);
    spectator.hold({.forward = -1});
    network.run(1s);
    CHECK_FALSE(spectator.view().self.following);
    CHECK(glm::distance(spectator.view().self.position, player.view().self.position) > 2);
}

TEST_CASE("a reloaded map keeps the player's place where there is still room") {
    Network network(room(), exploring());
    Seat& seat = network.join();
    network.player(seat).position = at(1.5F, 2.5F);
    const bool is_walled_up = GENERATE(false, true);
    network.server.change_level(drawn_pack({"....", is_walled_up ? "..#." : "....", "...."}), true);
    network.run(1s);
    CHECK(seat.view().self.position == (is_walled_up ? glm::vec2(0.5F) : glm::vec2(1.5F, 2.5F)));
}
