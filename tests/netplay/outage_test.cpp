// Lost links, crashes, new addresses and goodbyes.
#include "tests/virtual_network/netplay.hpp"
#include "tests/virtual_network/raw_peers.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

constexpr LinkFaults no_link{.loss = 1};

SessionOptions with_secret(std::string name, const Key& secret) {
    return {.join = {std::move(name)}, .secret = secret};
}

/// Ada and Bob fill a server. She is on blue, with a score.
struct FullMatch {
    explicit FullMatch(std::chrono::seconds time_limit = 0s)
        : network(room(), {.max_players = 2,
                           .rules = {.mode = Mode::teams, .time_limit = time_limit},
                           .idle_time = 0s}) {
        network.player(ada).frags = 7;
        network.player(ada).deaths = 2;
    }

    void check_is_ada(const Seat& seat) {
        network.run(4s);
        REQUIRE(seat.is_playing());
        CHECK_FALSE(seat.view().link.reconnecting);
        CHECK(seat.view().self.tag.name == "Ada");
        CHECK(seat.view().self.tag.team == Team::blue);
        CHECK(network.server.human_count() == 2);
        const ScoreLine& line = bob.view().match.scores.at(0);
        CHECK(line.tag.name == "Ada");
        CHECK_FALSE(line.tag.absent);
        CHECK(line.frags == 7);
        CHECK(line.deaths == 2);
    }

    Key secret = random_key();
    Network network;
    Seat& bob = network.join({}, as("Bob"));
    Seat& ada = network.join(bad_link, with_secret("Ada", secret));
};

} // namespace

TEST_CASE("a player rides out an outage of up to 30 seconds, and goes on as they were") {
    FullMatch match;
    Network& network = match.network;
    Seat& ada = match.ada;
    network.player(ada).health = 40;
    network.player(ada).position = at(5.5F, 7.5F);
    const auto* map = ada.view().map.get();

    const Duration outage = GENERATE(2000ms, 4800ms, 6s, 30s);
    const int lost = GENERATE(1, 2, 3);
    const bool moves = GENERATE(false, true);
    CAPTURE(outage.count(), lost, moves);
    ada.up.set_faults((lost & 1) != 0 ? no_link : bad_link);
    ada.down.set_faults((lost & 2) != 0 ? no_link : bad_link);
    network.run(outage);
    CHECK(ada.view().link.reconnecting == (lost != 1 || outage > 5s));
    ada.set_faults(bad_link);
    ada.address = moves ? *Address::parse("192.0.2.9", 9) : ada.address;

    match.check_is_ada(ada);
    CHECK(ada.view().self.health == 40);
    CHECK(ada.view().self.position == glm::vec2(5.5F, 7.5F));
    CHECK(ada.view().map.get() == map); // So its art is not decoded again.
    ada.hold({.forward = 1});
    network.run(2s);
    CHECK(network.player(ada).position != at(5.5F, 7.5F));
}

TEST_CASE("what is said before or during an outage is heard once") {
    FullMatch match;
    Seat& ada = match.ada;
    ada.session->say("before");
    match.network.run(2s);

    const Duration outage = GENERATE(2s, 6s, 20s);
    const bool at_its_start = GENERATE(true, false);
    CAPTURE(outage.count(), at_its_start);
    ada.set_faults(no_link);
    match.network.run(at_its_start ? 0s : outage);
    ada.session->say("during");
    match.network.run(at_its_start ? outage : 0s);
    ada.set_faults(bad_link);

    match.check_is_ada(ada);
    const auto times_heard = [&match](std::string_view text) {
        return std::ranges::count(match.bob.view().chat, text, &ChatLine::text);
    };
    CHECK(times_heard("during") == 1);
    CHECK(times_heard("before") == 1);
}

TEST_CASE("after a crash or a long gap, the secret brings a player back, and the name does not") {
    FullMatch match;
    Network& network = match.network;
    const Duration gap = GENERATE(Duration{0}, 10s, 9min);
    match.ada.set_faults(no_link);
    network.run(gap);
    if (gap > 0s) {
        CHECK(match.bob.view().players.empty());
        CHECK(match.bob.view().match.scores.at(0).tag.absent);
    }
    CHECK((match.ada.view().ending.cause == Ending::Cause::lost) == (gap == 9min));

    CHECK_THAT(network.join({}, as("Ada")).view().ending.sentence, ContainsSubstring("is full"));
    match.check_is_ada(network.join({}, with_secret("Ada", match.secret)));
}

TEST_CASE("a game that slept finds its way back by itself") {
    FullMatch match;
    match.ada.next_frame += 3min;
    match.ada.set_faults(no_link);
    match.network.run(3min);
    match.ada.set_faults({.delay = 20ms});
    match.network.run(2s);
    match.check_is_ada(match.ada);
}

TEST_CASE("one who leaves frees their slot at once, and keeps their score for the match") {
    FullMatch match;
    match.ada.session->leave();
    match.network.run(1s);
    CHECK(match.network.server.human_count() == 1);
    match.check_is_ada(match.network.join({}, with_secret("Ada", match.secret)));
}

TEST_CASE("a held slot is given up when the match ends, after ten minutes, or by the operator") {
    const int how = GENERATE(0, 1, 2);
    FullMatch match(how == 0 ? 70s : 0s);
    match.ada.set_faults(no_link);
    match.network.run(how == 0 ? 65s : 9min);
    CHECK_THAT(match.network.join().view().ending.sentence,
               ContainsSubstring("1 of them reconnecting"));
    if (how == 2) {
        CHECK_THAT(match.network.command("status").lines.back(), ContainsSubstring("reconnecting"));
        CHECK(match.network.command("kick Ada").ok);
    } else {
        match.network.run(how == 0 ? 20s : 70s);
    }
    const Seat& newcomer = match.network.join({}, as("Ada"));
    match.network.run(1s);
    CHECK(newcomer.view().self.tag.name == "Ada");
    CHECK(match.network.player(newcomer).frags == 0);
}

TEST_CASE("an outage across a change of map keeps the slot, and not the old match's score") {
    FullMatch match;
    match.network.maps = {{"next", room(5, 5, "next")}};
    match.ada.set_faults(no_link);
    match.network.run(10s);
    match.network.command("map next");
    CHECK_FALSE(match.network.join().is_playing());
    match.ada.set_faults({});
    match.network.run(2s);
    REQUIRE(match.ada.is_playing());
    CHECK(match.ada.view().map->name == "next");
    CHECK(match.network.player(match.ada).frags == 0);
}

TEST_CASE("a carrier whose connection is lost drops the flag") {
    Network network(room(), {.rules = {.mode = Mode::ctf}});
    Seat& seat = network.join();
    network.join();
    const Flag& flag = network.server.match().arena().flags.at(1);
    network.player(seat).position = flag.base;
    network.run(1s);
    REQUIRE(flag.state == FlagState::carried);
    seat.set_faults(no_link);
    network.run(6s);
    CHECK(flag.state == FlagState::dropped);
}

TEST_CASE("each server is shown another ticket") {
    const Key secret = random_key();
    const Key server = random_key();
    CHECK(ticket_for(secret, server) == ticket_for(secret, server));
    CHECK(ticket_for(secret, server) != ticket_for(secret, random_key()));
    CHECK(ticket_for(secret, server) != secret);
}

TEST_CASE("a download goes on after a change of port") {
    Network network(pack_of(scattered_map({500, 500}, 0.3F, 1)));
    Seat& seat =
        network.connect({.delay = 20ms}, {.features = GENERATE(known_features, Features{0})});
    REQUIRE(network.run_until([&] { return seat.view().bytes_loaded > 0; }, 5s));
    REQUIRE(seat.view().stage == Stage::downloading);
    ++seat.address.port;
    bool was_cut_off = false;
    CHECK(network.run_until(
        [&] { return was_cut_off |= seat.view().link.reconnecting, seat.is_playing(); }, 10s));
    CHECK_FALSE(was_cut_off);
}

TEST_CASE("a goodbye's reason gets through a gap") {
    Network network(room(), {.password = "sesame"});
    const Features features = GENERATE(known_features, Features{0});
    SECTION("the password prompt") {
        Seat& seat = network.connect({}, {.features = features});
        network.watch_up = [&](Bytes datagram) {
            seat.down.set_faults(datagram[0] == 1 ? no_link : LinkFaults{});
        };
        network.run(500ms);
        REQUIRE(network.server.clients().all().empty());
        network.watch_up = {};
        seat.set_faults({});
        network.run(300ms);
        CHECK(seat.view().ending.cause == Ending::Cause::password);
    }
    SECTION("a kick, and a stop") {
        Seat& seat = network.join({}, {.join = {"Ada", "sesame"}, .features = features});
        const bool stops = GENERATE(false, true);
        seat.set_faults(no_link);
        stops ? network.server.shut_down("good night")
              : network.server.kick(seat.view().self.tag.id, "good night");
        network.run(features == 0 ? 50ms : 20s);
        CHECK(network.server.is_saying_goodbye() == stops);
        seat.set_faults({});
        network.run(300ms);
        CHECK(seat.view().ending.sentence == "good night");
        CHECK_FALSE(network.server.is_saying_goodbye());
        CHECK(network.server.human_count() == 0);
    }
}

TEST_CASE("a player's own goodbye gets through a gap") {
    Network network(room());
    Seat& seat = network.join();
    seat.set_faults(no_link);
    seat.session->leave();
    network.run(100ms);
    CHECK(seat.session->is_saying_goodbye());
    seat.set_faults({});
    network.run(100ms);
    CHECK_FALSE(seat.session->is_saying_goodbye());
    CHECK(network.server.human_count() == 0);
}

TEST_CASE("a closed connection sends a forged address no more than came from it") {
    Network network(room());
    Seat& seat = network.join();
    seat.set_faults(no_link);
    network.server.kick(seat.view().self.tag.id, std::string(200, 'x'));
    network.run(100ms);
    std::size_t forged = 0;
    std::size_t reflected = 0;
    network.watch_up = [&](Bytes datagram) {
        forged += datagram.size();
        for (const auto& answer : network.ask(*Address::parse("192.0.2.1", 1), datagram)) {
            reflected += answer.size();
        }
    };
    network.run(2s);
    CHECK(reflected > 0);
    CHECK(reflected <= forged);
}

TEST_CASE("slow loading stalls nothing, and nobody spawns before their art is ready") {
    Network network(room());
    const Seat& onlooker = network.join();
    std::deque<std::function<void()>> jobs;
    Seat& seat = network.connect(
        {}, {.cache = std::make_shared<LevelCache>(
                 LevelCache{.in_background = [&](auto job) { jobs.push_back(std::move(job)); }}),
             .loads_art = true});
    for (int job = 0; job < 2; ++job) { // Searching the cache, and unpacking.
        network.run(20s);
        CHECK(seat.view().stage == Stage::downloading);
        REQUIRE(jobs.size() == 1);
        jobs.front()();
        jobs.pop_front();
    }
    network.run(20s);
    CHECK(seat.view().stage == Stage::loading);
    CHECK(onlooker.view().players.empty());
    CHECK_FALSE(heard(onlooker, "lost"));
    seat.session->ready_to_play();
    network.run(500ms);
    CHECK(seat.view().self.shielded);
    CHECK(onlooker.view().players.size() == 1);
}

TEST_CASE("a server that sleeps holds a slot no longer than one that is awake") {
    Network network(room(), {.max_players = 1});
    network.join().set_faults(no_link);
    network.run(11min);
    CHECK_FALSE(network.server.next_tick());
    CHECK(network.join().is_playing());
}

TEST_CASE("the match goes on while the next map is made ready") {
    Network network(room(), {.rules = {.mode = Mode::ctf}});
    network.maps = {{"next", room(9, 9, "next")}};
    network.holds_jobs = true;
    const Seat& seat = network.join();
    network.server.request_map("next", [](const CommandResult& /*result*/) {});
    const std::uint64_t before = seat.view().link.snapshots;
    network.run(5s);
    CHECK(seat.view().link.snapshots >= before + 149);
    CHECK(seat.view().map->name == "room");
    network.holds_jobs = false;
    network.run(1s);
    CHECK(seat.view().map->name == "next");
}
