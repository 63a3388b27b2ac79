// Teams, votes, idlers and muting.
#include "tests/virtual_network/netplay.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

ServerSettings in_teams(int bots = 0) {
    return {.rules = {.mode = Mode::teams, .frag_limit = 0}, .bots = bots, .skill = Skill::easy};
}

std::deque<Seat>& gather(Network& network, int count) {
    constexpr std::array names = {"Ada", "Bob", "Cy", "Di Di", "Eve", "Fay"};
    for (int i = 0; i < count; ++i) {
        network.join({}, as(names.at(i)));
    }
    return network.seats;
}

void say(Network& network, Seat& seat, std::string_view text) {
    seat.session->say(text);
    network.run(1s);
}

std::ptrdiff_t size_of(Team team, const Network& network) {
    return std::ranges::count_if(
        network.server.match().arena().roster.all(),
        [team](const Player* player) { return player->team == team && player->has_body(); });
}

Team team_of(const Seat& seat) {
    return seat.view().self.tag.team;
}

} // namespace

TEST_CASE("a change of team is granted while the teams stay even, and waits otherwise") {
    Network network(room(), in_teams());
    auto& seats = gather(network, 3);
    network.player(seats[0]).frags = 3;
    say(network, seats[0], "/team blue");
    CHECK(team_of(seats[0]) == Team::blue);
    CHECK(network.player(seats[0]).frags == 3);
    CHECK(heard(seats[1], "Ada went over to blue"));

    Seat& fourth = network.join();
    say(network, seats[2], "/team blue");
    network.run(10s);
    CHECK(team_of(seats[2]) == Team::red);
    say(network, seats[1], "/team red");
    CHECK(team_of(seats[1]) == Team::red);
    CHECK(team_of(seats[2]) == Team::blue);
    CHECK(team_of(fourth) == Team::red);
}

TEST_CASE("bots make way for friends who want one team, in this match and the next") {
    Network network(room(), in_teams(4));
    network.maps = {{"next", room()}};
    auto& seats = gather(network, 2);
    say(network, seats[0], "/team blue");
    say(network, seats[1], "/team blue");
    for (int match = 0; match < 2; ++match) {
        CHECK(team_of(seats[0]) == Team::blue);
        CHECK(team_of(seats[1]) == Team::blue);
        CHECK(size_of(Team::red, network) == 3);
        network.command("map next");
        network.run(2s);
    }
}

TEST_CASE("teams are evened after one side leaves, by the latest to come who did not choose") {
    Network network(room(), in_teams());
    auto& seats = gather(network, 6); // Red has the first, third and fifth.
    say(network, seats[4], "/team red");
    seats[1].session->leave();
    seats[3].session->leave();
    network.run(3s);
    CHECK(size_of(Team::red, network) == 3);
    network.run(3s);
    CHECK(size_of(Team::red, network) == 2);
    CHECK(team_of(seats[2]) == Team::blue);
    CHECK(heard(seats[2], "Cy was moved to blue, to even the teams"));
}

TEST_CASE("a carrier is not moved, and one who turns to watching drops the flag") {
    Network network(room(), {.rules = {.mode = Mode::ctf}});
    auto& seats = gather(network, 3);
    const Flag& flag = network.server.match().arena().flags.at(1);
    network.player(seats[2]).position = flag.base;
    seats[1].session->leave();
    network.run(7s);
    CHECK(team_of(seats[0]) == Team::blue);
    REQUIRE(flag.state == FlagState::carried);
    say(network, seats[2], "/spectate");
    CHECK(flag.state == FlagState::dropped);
}

TEST_CASE("a player can watch and play again, but not to heal at once") {
    Network network(room());
    Seat& seat = network.join();
    network.player(seat).frags = 4;
    say(network, seat, "/spectate");
    CHECK(seat.view().self.spectating);
    say(network, seat, "/play");
    CHECK(seat.view().self.spectating);
    network.run(3s);
    CHECK_FALSE(seat.view().self.spectating);
    CHECK(seat.view().match.scores.at(0).frags == 4);
}

TEST_CASE("an idle player becomes a spectator, however often they respawn, until they move") {
    Network network(
        room(6, 6),
        {.rules = {.mode = Mode::teams, .frag_limit = 0}, .bots = 3, .skill = Skill::hard});
    Seat& idler = network.join(bad_link);
    Seat& looker = network.join();
    looker.hold({.turn = 0.01F});
    const Team team = network.player(idler).team;
    network.run(115s);
    CHECK_FALSE(idler.view().self.spectating);
    network.run(10s);
    CHECK(idler.view().self.idle);
    CHECK(idler.view().self.spectating);
    CHECK_FALSE(looker.view().self.spectating);
    const int deaths = network.player(idler).deaths;
    CHECK(deaths > 3);

    idler.hold({.forward = 1});
    network.run(1s);
    CHECK_FALSE(idler.view().self.spectating);
    CHECK(network.player(idler).deaths == deaths);
    CHECK(team_of(idler) == team);
}

TEST_CASE("a vote counts only those who are playing, and is counted again as they go") {
    Network network(room(), {.extra_votable = {"two"}, .idle_time = 20s});
    network.maps = {{"two", room(5, 5, "two")}};
    auto& seats = gather(network, 2);
    Seat& spectator = network.join({}, {.join = {.spectate = true}});
    network.connect({}, {.loads_art = true}); // It never gets in.
    seats[0].wander(1);
    say(network, spectator, "/vote two");
    CHECK(heard(spectator, "Only those who are playing can vote"));
    say(network, seats[0], "/vote two");
    CHECK(heard(spectator, "(1 of 2 needed"));
    CHECK(seats[0].view().map->name == "room");
    SECTION("leaves") {
        seats[1].session->leave();
    }
    SECTION("watches") {
        seats[1].session->say("/spectate");
    }
    SECTION("idles") {
        network.run(20s);
    }
    SECTION("is cut off") {
        seats[1].set_faults({.loss = 1});
        network.run(5s);
    }
    network.run(1s);
    CHECK(seats[0].view().map->name == "two");
}

TEST_CASE("a majority votes a player out for five minutes, but one voter never does") {
    Network network(room(), {.idle_time = 0s});
    auto& seats = gather(network, 4);
    Seat& target = seats[3];
    say(network, seats[0], "/kick Di Di");
    say(network, seats[0], "/kick Di Di");
    say(network, seats[1], "/kick #3");
    CHECK(heard(target, "Bob votes to kick Di Di (2 of 3 needed)"));
    CHECK(target.is_playing());
    SECTION("the votes lapse") {
        network.run(1min);
        say(network, seats[2], "/kick \"Di Di\"");
        say(network, target, "/spectate");
        say(network, seats[0], "/spectate");
        say(network, seats[1], "/spectate");
        CHECK(target.is_playing());
    }
    SECTION("the vote passes") {
        say(network, seats[2], "/kick Di Di");
        CHECK(target.view().ending.sentence == "the players voted you out");
        const auto comes_back = [&] {
            Seat& seat = network.connect({}, as("Another name"));
            seat.address = {.ip = target.address.ip,
                            .port = static_cast<std::uint16_t>(seats.size())};
            network.run(1s);
            return seat.is_playing();
        };
        CHECK_FALSE(comes_back());
        network.run(5min);
        CHECK(comes_back());
        network.run(1s);
        CHECK(network.server.human_count() == 4); // They got the same id, and not its votes.
    }
}

TEST_CASE("a chat command that cannot be obeyed says why") {
    const Key secret = random_key();
    Network network(room(), {.bots = 1});
    network.server.apply(
        {.bots = 1, .host_ticket = ticket_for(secret, network.identity.public_key)});
    network.join({}, {.join = {"Host"}, .secret = secret});
    Seat& seat = network.join({}, as("Ada"));
    const auto [line, answer] = GENERATE(table<std::string, std::string>({
        {"/dance", "The commands are /vote MAP"},
        {"/kick", "Add the player's name"},
        {"/kick Nobody", "Nobody here is called Nobody"},
        {"/kick Ada", "That is you"},
        {"/kick Anvil", "Anvil is a bot"},
        {"/kick Host", "Host hosts this game"},
        {"/mute \"Host", "Nobody here is called"},
        {"/team red", "This match has no teams"},
    }));
    say(network, seat, line);
    CHECK(heard(seat, answer));
}

TEST_CASE("a player mutes another for themselves alone") {
    Network network(room());
    auto& seats = gather(network, 3);
    say(network, seats[0], "/mute Bob");
    say(network, seats[1], "first");
    CHECK_FALSE(heard(seats[0], "first"));
    CHECK(heard(seats[2], "first"));
    CHECK(seats[0].view().match.scores.at(1).tag.muted);
    CHECK_FALSE(seats[2].view().match.scores.at(1).tag.muted);
    say(network, seats[0], "/unmute Bob");
    say(network, seats[1], "second");
    CHECK(heard(seats[0], "second"));
}

TEST_CASE("an operator's mute holds for everyone, and under a new name") {
    Network network(room());
    auto& seats = gather(network, 2);
    CHECK(network.command("mute Bob").ok);
    say(network, seats[1], "first");
    CHECK(heard(seats[1], "You are muted"));
    seats[1].session->leave();
    Seat& again = network.connect({}, as("Rob"));
    again.address = {.ip = seats[1].address.ip, .port = 1};
    network.run(1s);
    say(network, again, "second");
    CHECK(network.command("unmute Rob").ok);
    say(network, again, "third");
    CHECK_FALSE(heard(seats[0], "first"));
    CHECK_FALSE(heard(seats[0], "second"));
    CHECK(heard(seats[0], "third"));
}
