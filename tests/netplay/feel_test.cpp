#include "asset_loader/map_loader.hpp"
#include "tests/virtual_network/netplay.hpp"

using namespace raywire;
using namespace raywire::test;

TEST_CASE("on a bad link nobody is dropped, and under 1% of snapshots correct anyone") {
    const auto seed = GENERATE(1, 2, 3);
    Network network(std::make_shared<LevelPack>(load_map("default").bundle), exploring(), seed);
    for (int i = 0; i < 4; ++i) {
        network.join(bad_link).wander(10 * seed + i);
    }
    network.run(60s);
    for (const Seat& seat : network.seats) {
        REQUIRE(seat.is_playing());
        CHECK(seat.view().link.snapshots > 1200);
        CHECK(share_corrected(seat) < 0.01);
        CHECK(seat.view().link.ping_ms == Approx(200).margin(30));
    }
}

TEST_CASE("a step shows at once, and is predicted by the server's own rules") {
    Network network(room(64, 3), {.rules = {.walk_step = cells(0.1)}});
    Seat& seat = network.join({.delay = 150ms});
    seat.hold({.forward = 1});
    network.run(100ms);
    CHECK(seat.view().self.position.x == Approx(0.5 + 0.5).margin(0.2));
    CHECK(network.player(seat).position == at(0.5F, 0.5F));
    network.run(3s);
    CHECK(seat.view().link.corrections == 0);
}

TEST_CASE("a correction is eased, not snapped") {
    Network network(room(), exploring());
    Seat& seat = network.join({.delay = 50ms});
    network.run(1s);
    network.player(seat).position = at(1.5F, 0.5F);
    float largest_move = 0;
    for (int frame = 0; frame < 60; ++frame) {
        const float before = seat.view().self.position.x;
        network.run(seat.frame);
        largest_move = std::max(largest_move, seat.view().self.position.x - before);
    }
    CHECK(seat.view().link.corrections == 1);
    CHECK(largest_move < 0.2);
    CHECK(seat.view().self.position.x == Approx(1.5).margin(0.01));
}

TEST_CASE("others move smoothly, behind a delay that follows the jitter") {
    Network network(room(400, 3), exploring());
    Seat& walker = network.join();
    Seat& watcher = network.join({.delay = 100ms});
    walker.hold({.forward = 1});
    const auto share_of_rough_frames = [&] {
        network.player(watcher).position = network.player(walker).position + at(30, 0);
        network.run(5s);
        int rough = 0;
        for (int frame = 0; frame < 600; ++frame) {
            const float before = watcher.view().players.at(0).position.x;
            network.run(watcher.frame);
            const float speed = 60 * (watcher.view().players.at(0).position.x - before);
            rough += std::abs(speed - 3.5) > 0.5 ? 1 : 0;
        }
        return rough / 600.0;
    };
    CHECK(share_of_rough_frames() == 0);
    CHECK(watcher.view().link.delay_ms < 50);
    watcher.set_faults(bad_link);
    CHECK(share_of_rough_frames() < 0.02);
    CHECK(watcher.view().link.delay_ms > 80);
    watcher.set_faults({.delay = 100ms});
    CHECK(share_of_rough_frames() == 0);
    CHECK(watcher.view().link.delay_ms < 55);
}

TEST_CASE("a clock that drifts by 1% stays in step with the server") {
    Network network(room(), exploring());
    Seat& seat = network.join({.delay = 40ms, .jitter = 5ms});
    seat.clock_rate = GENERATE(0.99, 1.01);
    seat.wander(1);
    network.run(5min);
    const double server_seconds = Seconds(network.server.match().arena().tick).count();
    CHECK(server_seconds - seat.view().server_seconds == Approx(0.1).margin(0.06));
    CHECK(network.server.clients().all()[0]->level.commands.waiting() <= 3);
    CHECK(seat.view().link.corrections == 0);
}

TEST_CASE("any frame rate with a high ping moves at the same speed") {
    Network network(room(64, 3), exploring());
    Seat& seat = network.join({.delay = 300ms});
    seat.frame = GENERATE(Duration{500us}, Duration{100ms});
    seat.hold({.forward = 1});
    network.run(10s);
    CHECK(seat.view().self.position.x == Approx(35.5).margin(0.5));
    CHECK(seat.view().link.corrections == 0);
}

TEST_CASE("a client recovers from a stall, an outage, and a change of address or port") {
    Network network(room(), exploring());
    Seat& seat = network.join(bad_link);
    seat.wander(1);
    network.run(2s);
    SECTION("stall") {
        seat.next_frame += 10s;
        network.run(10s);
    }
    SECTION("outage") {
        seat.set_faults({.loss = 1});
        network.run(3500ms);
        seat.set_faults(bad_link);
    }
    SECTION("port") {
        ++seat.address.port;
    }
    SECTION("address") {
        seat.address = *Address::parse("192.0.2.9", 9);
    }
    network.run(3s);
    const LinkView before = seat.view().link;
    network.run(20s);
    REQUIRE(seat.is_playing());
    CHECK(seat.view().link.snapshots > before.snapshots + 400);
    CHECK(seat.view().link.corrections == before.corrections);
    CHECK(seat.view().link.delay_ms < 210);
    seat.hold({});
    network.run(2s);
    CHECK(glm::distance(seat.view().self.position, network.player(seat).position.in_cells()) <
          0.001);
}

TEST_CASE("the largest map arrives over a bad link, compressed, with steady progress") {
    const SharedPack level = pack_of(scattered_map({1024, 1024}, 0.3F, 1));
    CHECK(level->entries()[0].size < 1024 * 1024 / 2);
    Network network(level);
    Seat& seat = network.connect(bad_link);
    std::vector<std::uint64_t> progress{0};
    REQUIRE(network.run_until(
        [&] {
            if (seat.view().bytes_loaded != progress.back()) {
                progress.push_back(seat.view().bytes_loaded);
            }
            return seat.view().stage >= Stage::playing;
        },
        15s));
    REQUIRE(seat.is_playing());
    CHECK(seat.view().map->map == level->level().bundle.map);
    CHECK(progress.size() > 5);
    CHECK(progress.back() == seat.view().bytes_to_load);
}

TEST_CASE("players who press against each other do not jitter") {
    Network network(room(9, 1));
    Seat& left = network.join({.delay = 50ms});
    Seat& right = network.join({.delay = 50ms});
    network.player(right).position = at(6.5F, 0.5F);
    left.hold({.forward = 1});
    right.brain = [](const WorldView& view, Seconds) {
        return Intent{.forward = 1, .turn = std::numbers::pi_v<float> - view.self.heading};
    };
    network.run(3s);
    const glm::vec2 rest = left.view().self.position;
    const std::uint64_t corrections = left.view().link.corrections;
    network.run_until([&] { return glm::distance(left.view().self.position, rest) > 0.002; }, 3s);
    CHECK(glm::distance(left.view().self.position, rest) <= 0.002);
    CHECK(left.view().link.corrections == corrections);
    CHECK(right.view().self.position.x - rest.x == Approx(0.5).margin(0.01));
}

TEST_CASE("a shot on target at 150 ms round trip shows at once, and hits") {
    Map map = ascii_map(std::vector<std::string>(12, std::string(60, '.')));
    map.pickups = {{{0.5F, 0.5F}, pickup_named("health")}};
    Network network(pack_of(map), {}, GENERATE(1, 2, 3));
    Seat& shooter = network.join({.delay = 75ms});
    Seat& runner = network.join();
    network.player(shooter).position = at(1.5F, 30);
    network.player(runner).position = at(10.5F, 1);
    runner.brain = [](const WorldView& view, Seconds) {
        return Intent{
            .forward = 1, .turn = std::numbers::pi_v<float> / 2 - view.self.heading, .run = true};
    };
    bool fire = false;
    shooter.brain = [&fire](const WorldView& view, Seconds) {
        const glm::vec2 to =
            view.players.empty() ? glm::vec2(1) : view.players[0].position - view.self.position;
        return Intent{.turn = std::atan2(to.y, to.x) - view.self.heading, .fire = fire};
    };
    network.run(4500ms);
    fire = true;
    network.run(35ms);
    CHECK(shooter.view().self.since_shot < 35ms);
    CHECK(network.player(runner).health == 100);
    // Five shots, at one who runs 1.1 cells while each is on its way.
    network.run(1400ms);
    CHECK(network.player(runner).deaths == 1);
    REQUIRE(shooter.view().kills.size() == 1);
    CHECK(shooter.view().kills[0].by_self);
}

TEST_CASE("running through doors is predicted exactly") {
    Map map = ascii_map({"#S#", "#.#", "#.#", "#D#", "#.#", "#.#", "#.#", "#D#", "#.#", "#.#"});
    map.spawns[0].position.y = 1.74F; // On the side that opens last.
    Network network(pack_of(map), exploring());
    Seat& seat = network.join({.delay = 100ms});
    network.run(1s);
    seat.hold({.forward = 1, .run = true});
    network.run(3s);
    CHECK(seat.view().self.position.x == Approx(9.75).margin(0.01));
    CHECK(seat.view().link.corrections == 0);
    network.run(3s);
    CHECK(seat.view().doors.empty());
}

TEST_CASE("a match long enough to wrap every counter goes on unharmed") {
    // 16-bit ticks and commands wrap after 18 minutes, clocks after one, and lives after 256
    // deaths.
    Network network(
        room(6, 6),
        {.rules = {.frag_limit = 0, .time_limit = {}}, .bots = 4, .skill = Skill::hard});
    Seat& seat = network.join(bad_link);
    seat.wander(1, true);
    for (int minute = 0; minute < 36; ++minute) {
        const std::uint64_t before = seat.view().link.snapshots;
        network.run(58s);
        seat.set_faults({.loss = 1});
        network.run(2s);
        seat.set_faults(bad_link);
        REQUIRE(seat.view().link.snapshots > before + 1100);
    }
    network.command("bots 0");
    seat.hold({});
    network.run(8s);
    const Player& player = network.player(seat);
    CHECK(player.deaths > 256);
    REQUIRE(seat.view().match.scores.size() == 1);
    CHECK(seat.view().match.scores[0].deaths == player.deaths);
    CHECK(seat.view().server_seconds ==
          Approx(Seconds(network.server.match().arena().tick).count()).margin(0.4));
    CHECK(glm::distance(seat.view().self.position, player.position.in_cells()) < 0.001);
}
