// Prediction and lag compensation where players meet.
#include "asset_loader/map_loader.hpp"
#include "tests/virtual_network/netplay.hpp"

#include <fmt/core.h>

using namespace raywire;
using namespace raywire::test;

namespace {

/// The share of snapshots that corrected one of eight players who roam for two minutes.
double corrected_in_a_fight(const std::string& map, const LinkFaults& faults, bool shooting,
                            int seed, Features features = known_features) {
    Network network(std::make_shared<LevelPack>(load_map(map).bundle), {.rules = {.frag_limit = 0}},
                    seed);
    for (int i = 0; i < 8; ++i) {
        network.join(faults, {.features = features}).wander(10 * seed + i, shooting);
    }
    network.run(2min);
    double share = 0;
    for (const Seat& seat : network.seats) {
        REQUIRE(seat.view().link.snapshots > 2400);
        share += share_corrected(seat) / 8;
    }
    return share;
}

/// The share of pistol shots that hit, each aimed at the middle of one who runs across the view.
double share_of_hits(const LinkFaults& faults) {
    Map map = ascii_map(std::vector<std::string>(12, std::string(20, '.')));
    map.pickups = {{{0.5F, 0.5F}, pickup_named("health")}};
    Network network(pack_of(map));
    Seat& shooter = network.join(faults);
    Seat& runner = network.join();
    network.player(shooter).position = at(1.5F, 10);
    network.player(runner).position = at(10.5F, 3);
    runner.brain = [side = 1.0F](const WorldView& view, Seconds) mutable {
        side = view.self.position.y > 17 ? 1 : view.self.position.y < 3 ? -1 : side;
        return Intent{.strafe = side, .turn = -view.self.heading, .run = true};
    };
    shooter.brain = [](const WorldView& view, Seconds) {
        const glm::vec2 to =
            view.players.empty() ? glm::vec2(1) : view.players[0].position - view.self.position;
        return Intent{.turn = std::atan2(to.y, to.x) - view.self.heading, .fire = true};
    };
    network.player(runner).shield_until = network.server.match().arena().tick + 5s;
    network.run(5s);

    double shots = 0;
    double hits = 0;
    const Player& gunman = network.player(shooter);
    for (const Time end = network.now + 2min; network.now < end;) {
        const Actor before = gunman;
        network.player(runner).health = full_health;
        network.run(100ms);
        shots += gunman.flash_until != before.flash_until ? 1 : 0;
        hits += gunman.hits_landed != before.hits_landed ? 1 : 0;
    }
    REQUIRE(shots > 200);
    return hits / shots;
}

} // namespace

TEST_CASE("under 1% of snapshots correct eight players in a deathmatch on a bad link") {
    const std::string map = GENERATE("default", "duel");
    const bool shooting = GENERATE(false, true);
    CAPTURE(map, shooting);
    CHECK(corrected_in_a_fight(map, bad_link, shooting, 1) < 0.01);
}

TEST_CASE("well-aimed shots hit at round trips of up to 250 ms") {
    const Duration round_trip = GENERATE(50ms, 150ms, 250ms);
    CAPTURE(round_trip.count());
    CHECK(share_of_hits({.delay = round_trip / 2, .jitter = 10ms, .loss = 0.02F}) > 0.97);
}

TEST_CASE("print the figures of fights on bad links", "[.figures]") {
    for (const char* map : {"default", "duel"}) {
        for (const Features features : {known_features, Features{0}}) {
            for (const bool shooting : {false, true}) {
                fmt::print("{}, features {:x}, {}: corrected", map, features,
                           shooting ? "shooting" : "roaming");
                for (int seed = 1; seed <= 3; ++seed) {
                    fmt::print(" {:.2f}%",
                               100 * corrected_in_a_fight(map, bad_link, shooting, seed, features));
                }
                fmt::print("\n");
            }
        }
    }
    for (const Duration round_trip : {50ms, 150ms, 250ms, 400ms}) {
        fmt::print("{} ms: {:.0f}% hit, and {:.0f}% with jitter and 20% loss\n", round_trip / 1ms,
                   100 * share_of_hits({.delay = round_trip / 2}),
                   100 * share_of_hits({.delay = round_trip / 2, .jitter = 20ms, .loss = 0.2F}));
    }
}

TEST_CASE("two who run at each other on a slow link do not pass, and each is corrected once") {
    Network network(room(21, 1));
    Seat& left = network.join({.delay = 150ms});
    Seat& right = network.join({.delay = 150ms});
    network.player(right).position = at(20.5F, 0.5F);
    network.run(1s);
    const std::uint64_t before = left.view().link.corrections;
    left.hold({.forward = 1, .run = true});
    right.brain = [](const WorldView& view, Seconds) {
        return Intent{
            .forward = 1, .turn = std::numbers::pi_v<float> - view.self.heading, .run = true};
    };
    network.run(5s);
    CHECK(right.view().self.position.x - left.view().self.position.x == Approx(0.5).margin(0.1));
    CHECK(left.view().link.corrections == before + 1);
}

TEST_CASE("a door that another opens, or that a late command meets, corrects nobody") {
    Network network(drawn_pack({"S.S", "...", "#D#", "...", "...", "#D#", "S.S"}), exploring());
    for (int i = 0; i < 4; ++i) {
        network.join(bad_link).wander(i);
    }
    int frames_with_doors = 0;
    network.run_until(
        [&] {
            frames_with_doors += network.seats[0].view().doors.empty() ? 0 : 1;
            return false;
        },
        2min);
    CHECK(frames_with_doors > 1000);
    for (const Seat& seat : network.seats) {
        CHECK(seat.view().link.corrections == 0);
    }
}

TEST_CASE("every onlooker sees a joiner spawn, once") {
    Network network(room());
    std::array<int, 4> spawns_seen{};
    for (int& count : spawns_seen) {
        network.join().brain = [&count](const WorldView& view, Seconds) {
            count +=
                static_cast<int>(std::ranges::count(view.events, Event::Kind::spawn, &Event::kind));
            return Intent{};
        };
    }
    network.run(GENERATE(1000ms, 1017ms));
    spawns_seen = {};
    network.join();
    network.run(1s);
    CHECK(spawns_seen == std::array{1, 1, 1, 1});
}

TEST_CASE("one's own rocket flies at once, is shown once, and blows up once") {
    Map map = ascii_map(std::vector<std::string>(GENERATE(1, 4, 40), "S"));
    map.spawns.resize(1);
    map.pickups = {{{0.5F, 0.5F}, pickup_named("launcher")}};
    Network network(pack_of(map));
    Seat& seat =
        network.join({.delay = 100ms}, {.features = GENERATE(known_features, Features{0})});
    network.run(1500ms);
    REQUIRE(seat.view().self.arsenal.held == weapon_named("launcher"));
    seat.hold({.fire = true});
    REQUIRE(network.run_until([&] { return seat.view().self.since_shot < 1ms; }, 40ms));
    seat.hold({});
    CHECK(seat.view().projectiles.size() == 1);

    const auto length = static_cast<float>(map.grid.size().x);
    float place = 0.5F;
    int blasts = 0;
    for (int frame = 1; frame < 300; ++frame) {
        network.run(seat.frame);
        const WorldView& view = seat.view();
        blasts +=
            static_cast<int>(std::ranges::count(view.events, Event::Kind::explosion, &Event::kind));
        REQUIRE(view.projectiles.size() <= (blasts == 0 ? 1U : 0U));
        if (frame == 10 && length > 3) {
            CHECK(view.projectiles.at(0).position.x == Approx(0.5 + 13.0 * 11 / 60).margin(0.1));
        }
        if (!view.projectiles.empty()) {
            const float step = view.projectiles[0].position.x -
                               std::exchange(place, view.projectiles[0].position.x);
            CHECK(step == Approx(0.25).margin(0.25));
        }
    }
    CHECK(blasts == 1);
    CHECK(place > length - 0.5F);
}

TEST_CASE("a shot cannot claim an older view than its link explains") {
    Network network(room());
    Seat& shooter = network.join();
    Seat& dodger = network.join();
    network.run(3s);
    const auto hits_after_dodge = [&](Ticks since_dodge) {
        Player& target = network.player(dodger);
        network.player(shooter).position = at(1.5F, 5.5F);
        target.position = at(8.5F, 5.5F);
        network.run(1s);
        const Tick seen_at = network.server.match().arena().tick;
        target.position = at(8.5F, 9.5F);
        network.run(std::chrono::ceil<Duration>(since_dodge));
        const int health = target.health;
        CommandQueue& queue = network.server.clients().all()[0]->level.commands;
        const Command shot{.fire = true, .seen_at = seen_at};
        queue.receive(
            {.last_command = static_cast<std::uint16_t>(queue.done() + queue.waiting() + 1),
             .commands = {&shot, 1}});
        network.run(100ms);
        return target.health < health;
    };
    CHECK(hits_after_dodge(Ticks{10}));
    CHECK_FALSE(hits_after_dodge(Ticks{25}));
}
