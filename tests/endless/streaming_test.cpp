#include "client/session/replay_player.hpp"
#include "platform/files.hpp"
#include "tests/endless/endless.hpp"

namespace raywire::test {
namespace {

struct Run {
    float least_sight = farthest_sight;
    double corrected = 0;
    double streaming_bytes_a_second = 0;
};

/// Runs down an avenue on a bad link. Whatever is sent beyond what a player who stands still is
/// sent counts as streaming.
Run run_on_bad_link(int seed, Duration time) {
    Network network(endless_pack(seed), {}, seed);
    std::size_t bytes = 0;
    network.watch_down = [&bytes](const Address&, Bytes datagram) { bytes += datagram.size(); };
    const auto bytes_a_second = [&] {
        bytes = 0;
        network.run(time);
        return static_cast<double>(bytes) / Seconds(time).count();
    };
    Seat& seat = network.join(bad_link);
    teleport(network, seat, on_avenue(32'500, seed));
    network.run(10s);

    Run run;
    seat.brain = [&run](const WorldView& view, Seconds) {
        run.least_sight = std::min(run.least_sight, sight_of(view));
        return running;
    };
    run.streaming_bytes_a_second = bytes_a_second();
    run.corrected = share_corrected(seat);
    const Cell ran = (network.player(seat).position - on_avenue(32'500, seed).position).cell();
    CHECK(ran.y == Approx(5.5 * Seconds(time).count()).epsilon(0.03));
    seat.hold({});
    network.run(2s);
    run.streaming_bytes_a_second -= bytes_a_second();
    return run;
}

TEST_CASE("a player who runs across the wrap on a bad link always has all that is in sight") {
    const Run run = run_on_bad_link(GENERATE(1, 2, 3), 100s);
    CHECK(run.least_sight == farthest_sight);
    CHECK(run.corrected < 0.01);
    CHECK(run.streaming_bytes_a_second < 5000);
}

TEST_CASE("figures of streaming", "[.figures]") {
    for (int seed = 1; seed <= 10; ++seed) {
        const Run run = run_on_bad_link(seed, 110s);
        fmt::print("seed {}: sight {}, {:.2f}% corrected, {:.0f} B/s\n", seed, run.least_sight,
                   100 * run.corrected, run.streaming_bytes_a_second);
    }
}

TEST_CASE("a player whose chunks do not come waits at the edge, can turn back, and goes on later") {
    Network network(endless_pack(), exploring());
    Seat& seat = network.join({.delay = 50ms});
    network.run(3s);
    seat.down.set_faults({.delay = 50ms, .largest_datagram = 300});
    seat.hold(running);
    network.run(30s);
    const Point edge = network.player(seat).position;
    CHECK(seat.view().self.speed == 0);
    CHECK(sight_of(seat.view()) == Approx(3.5).margin(0.5));

    seat.hold({.forward = -1});
    network.run(1s);
    CHECK((network.player(seat).position - edge).y < -cells(2));

    seat.down.set_faults({.delay = 50ms});
    seat.hold(running);
    network.run(10s);
    CHECK((network.player(seat).position - edge).y > cells(40));
    CHECK(sight_of(seat.view()) > farthest_sight);
    CHECK(seat.view().link.corrections == 0);
}

TEST_CASE("on a far worse link a player gets on, and is never where the client has no chunk") {
    const LinkFaults faults = GENERATE(
        LinkFaults{.delay = 300ms, .jitter = 100ms, .loss = 0.6F},
        LinkFaults{.delay = 100ms, .loss = 0.2F, .bits_per_second = 48'000, .queue_bytes = 4000});
    Network network(endless_pack(), exploring());
    Seat& seat = network.connect({.delay = 100ms});
    REQUIRE(network.run_until([&] { return seat.view().stage == Stage::loading; }, 10s));
    network.run(300ms);
    seat.down.set_faults(faults);
    network.run(5s);
    float least_sight = farthest_sight;
    seat.brain = [&](const WorldView& view, Seconds) {
        least_sight = view.self.speed > 0 && view.chunks ? std::min(least_sight, sight_of(view))
                                                         : least_sight;
        return running;
    };
    network.run(120s);
    CHECK(seat.is_playing());
    CHECK(least_sight > 2);
    CHECK(network.player(seat).position.cell().y > 300);
}

TEST_CASE("however often a player is moved far away, streaming keeps to its rate") {
    Network network(endless_pack(), exploring());
    const Seat& seat = network.join();
    const auto bytes_a_second = [&](int avenues_a_jump) {
        const std::uint64_t before = seat.view().link.bytes_down;
        for (int jump = 1; jump <= 20; ++jump) {
            teleport(network, seat, on_avenue(0, jump * avenues_a_jump));
            network.run(1s);
        }
        return (seat.view().link.bytes_down - before) / 20;
    };
    bytes_a_second(5); // Uses up the burst.
    const std::uint64_t jumping = bytes_a_second(-7);
    network.run(30s);
    const std::uint64_t before = seat.view().link.bytes_down;
    network.run(20s);
    CHECK(jumping - (seat.view().link.bytes_down - before) / 20 < 5000);
    CHECK(sight_of(seat.view()) > farthest_sight);
}

TEST_CASE("the server has the chunks around its players and forgets all others") {
    Network network(endless_pack());
    const Arena& arena = network.server.match().arena();
    CHECK(arena.terrain().chunk_count() == 0);
    Seat& first = network.join();
    Seat& second = network.join();
    teleport(network, second, on_avenue(9000, 40));
    first.hold(running);
    second.hold(running);
    network.run(120s);
    CHECK(arena.terrain().chunk_count() == Approx(2 * 68).margin(8));
    CHECK(!arena.terrain().contains({0, 0}));
    CHECK(std::ranges::all_of(arena.pickups, [&](const PlacedPickup& pickup) {
        return arena.terrain().contains(pickup.position.cell());
    }));

    second.session->leave();
    network.run(2s);
    CHECK(arena.terrain().chunk_count() == Approx(68).margin(4));
}

TEST_CASE("a run is as smooth 20,000 cells out and across the wrap as at the start") {
    Network network(endless_pack(), exploring());
    Seat& seat = network.join();
    teleport(network, seat, on_avenue(GENERATE(-40, 20'000, 32'730)));
    seat.hold(running);
    network.run(2s);
    int shifts = 0;
    float worst = 0;
    seat.brain = [&, last = std::optional<glm::vec2>()](const WorldView& view,
                                                        Seconds elapsed) mutable {
        shifts += int{view.shift != glm::vec2(0)};
        if (last) {
            worst = std::max(
                worst, glm::distance(view.self.position,
                                     *last + view.shift + glm::vec2(0, 5.5F * elapsed.count())));
        }
        last = view.self.position;
        return running;
    };
    network.run(15s);
    CHECK(shifts >= 2);
    CHECK(worst < 1e-4F); // Floats of world positions would be 0.002 apart there.
}

TEST_CASE("a client without chunks is told to update, at joining or when the map changes") {
    Network network(room());
    network.maps = {{"endless", endless_pack()}};
    const Seat& early = network.join({}, {.features = 0});
    const Seat& current = network.join();
    network.command("map endless");
    network.run(2s);
    CHECK(current.is_playing());
    const Seat& late = network.join({}, {.features = 0});
    for (const Seat* seat : {&early, &late}) {
        CHECK(seat->view().ending.sentence == "this server is playing an endless city, which needs "
                                              "a newer Raywire: update your game");
    }
}

TEST_CASE("a player is back in the same street after an outage, though the server forgot it") {
    Network network(endless_pack());
    Seat& seat = network.join();
    network.join();
    teleport(network, seat, on_avenue(7000, 9));
    network.run(2s);
    seat.set_faults({.loss = 1});
    network.run(20s);
    CHECK(!network.server.match().arena().terrain().contains(on_avenue(7000, 9).position.cell()));
    seat.set_faults({});
    network.run(5s);
    REQUIRE(seat.is_playing());
    CHECK(network.player(seat).position == on_avenue(7000, 9).position);
    CHECK(sight_of(seat.view()) > farthest_sight);
}

/// Of a player who runs from the start for 20 s, in the city of seed 7.
void check_replay_of_run(std::vector<std::uint8_t> file) {
    ReplayPlayer replay(std::move(file));
    for (const Duration moment : {19s, 4s, 12s}) {
        replay.seek(moment);
        const WorldView& view = replay.view();
        REQUIRE(view.stage == Stage::playing);
        CHECK(view.point_at(view.self.position).in_cells().y ==
              Approx(-14.5 + 5.5 * Seconds(moment).count()).margin(4));
        CHECK(sight_of(view) > farthest_sight);
        CHECK(assemble(*view.chunks, view.map->map).lights.size() > 500);
    }
}

TEST_CASE("a replay of an endless city has its chunks after any seek") {
    std::vector<std::uint8_t> file;
    Network network(endless_pack(), exploring());
    network
        .join({},
              {.record =
                   [&file](Bytes bytes) { file.insert(file.end(), bytes.begin(), bytes.end()); }})
        .hold(running);
    network.run(20s);
    check_replay_of_run(std::move(file));
}

TEST_CASE("the first replay of an endless city still plays, whatever the generator makes today") {
    check_replay_of_run(
        read_file(RAYWIRE_SOURCE_DIR "/tests/fixtures/replay-1-endless.rwreplay", 1 << 20));
}

} // namespace
} // namespace raywire::test
