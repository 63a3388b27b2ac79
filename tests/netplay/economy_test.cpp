#include "common/sim/ray.hpp"
#include "tests/virtual_network/netplay.hpp"

using namespace raywire;
using namespace raywire::test;

TEST_CASE("sixteen moving players in one room cost each at most 10 kB a second") {
    const LinkFaults faults = GENERATE(LinkFaults{}, LinkFaults{.delay = 100ms, .loss = 0.2F});
    Network network(room(20, 20));
    for (int i = 0; i < 16; ++i) {
        network.join(faults).wander(i);
    }
    network.run(3s);
    std::size_t bytes = 0;
    network.watch_down = [&](const Address& to, Bytes datagram) {
        bytes += to == network.seats[0].address ? datagram.size() : 0;
    };
    network.run(10s);
    CHECK(network.seats[0].view().players.size() == 15);
    CHECK(bytes / 10 <= 10'000);
}

TEST_CASE("a player behind walls is never sent") {
    Network network(drawn_pack({"S...#....", "....#....", "....#...S"}), exploring());
    network.join().wander(1);
    network.join(bad_link).wander(2);
    const auto anyone_seen = [&] {
        return !network.seats[0].view().players.empty() || !network.seats[1].view().players.empty();
    };
    CHECK_FALSE(network.run_until(anyone_seen, 30s));
}

TEST_CASE("a blind session sees nobody, yet is sent as much as one that sees") {
    const auto play = [](bool blind) {
        Network network(room(20, 20), exploring());
        Seat& seat = network.join({}, {.blind = blind});
        seat.hold({.forward = 1});
        for (int i = 0; i < 8; ++i) {
            network.join().wander(i);
        }
        network.run(3s);
        std::size_t bytes = 0;
        network.watch_down = [&](const Address& to, Bytes datagram) {
            bytes += to == seat.address ? datagram.size() : 0;
        };
        network.run(5s);
        CHECK(network.seats[0].view().players.size() == (blind ? 0 : 8));
        return static_cast<double>(bytes);
    };
    CHECK(play(true) == Approx(play(false)).epsilon(0.02));
}

TEST_CASE("nobody pops in late at a corner or a door") {
    const LinkFaults faults =
        GENERATE(LinkFaults{.delay = 10ms}, LinkFaults{.delay = 100ms, .jitter = 20ms});
    const SharedPack level = pack_of(scattered_map({24, 24}, 0.3F, 5, 0.03F));
    Network network(level, exploring());
    Seat& viewer = network.join(faults);
    viewer.brain = [wander = Random(1)](const WorldView& view, Seconds) mutable {
        return Intent{
            .forward = 1, .turn = view.self.speed < 3 ? wander.between(0, 0.6F) : 0, .run = true};
    };
    network.command("bots 12 hard");
    network.run(1s);

    // Whoever is first drawn in a frame must be hidden in it: at their middle and at both edges.
    std::vector<PlayerId> known;
    int arrivals = 0;
    int late = 0;
    for (int frame = 0; frame < 60 * 90; ++frame) {
        const WorldView& view = viewer.view();
        Doors doors;
        for (const DoorView& door : view.doors) {
            doors.set({door.door, static_cast<std::uint8_t>(std::ceil(16 * door.opening)), 0});
        }
        for (const PlayerView& player : view.players) {
            if (frame == 0 || std::ranges::find(known, player.tag.id) != known.end()) {
                continue;
            }
            ++arrivals;
            const glm::vec2 to = glm::normalize(player.position - view.self.position);
            for (const float side : {-0.24F, 0.0F, 0.24F}) {
                const glm::vec2 edge = player.position + side * glm::vec2(-to.y, to.x);
                late += line_is_clear(level->level().terrain, doors,
                                      Point::from_cells(view.self.position),
                                      Point::from_cells(edge), Blocks::sight);
            }
        }
        known.clear();
        for (const PlayerView& player : view.players) {
            known.push_back(player.tag.id);
        }
        network.run(viewer.frame);
    }
    CHECK(arrivals > 100);
    CHECK(late == 0);
}

TEST_CASE("a crowd too large for one datagram is still all there, and the nearest are current") {
    Network network(room(24, 24),
                    {.max_players = 300, .rules = {.mode = Mode::explore}, .bots = 299});
    Seat& seat = network.join({.delay = 20ms});
    network.run(4s);
    REQUIRE(seat.view().players.size() == 299);
    for (const PlayerView& shown : seat.view().players) {
        const Player& real = *network.server.match().arena().roster.find(shown.tag.id);
        const float error = glm::distance(shown.position, real.position.in_cells());
        CHECK(error < (glm::distance(shown.position, seat.view().self.position) < 3 ? 0.5 : 3));
        CHECK_FALSE(shown.tag.name.empty());
    }
}

TEST_CASE("files that a client has are not sent again, and a damaged one is") {
    MapBundle bundle{
        "art", ascii_map({"..."}), {{"../odd name", std::vector<std::uint8_t>(50'000, 7)}}};
    Network network(std::make_shared<LevelPack>(bundle));
    std::map<Digest, std::vector<std::uint8_t>> disk;
    const auto bytes_to_join = [&] {
        const Seat& seat = network.join(
            {}, {.cache = std::make_shared<LevelCache>(
                     LevelCache{.load = [&](const FileEntry& entry) { return disk[entry.digest]; },
                                .store =
                                    [&](const FileEntry& entry, Bytes bytes) {
                                        disk[entry.digest].assign(bytes.begin(), bytes.end());
                                    }})});
        CHECK(seat.view().map->files == bundle.files);
        return seat.view().bytes_to_load;
    };
    CHECK(bytes_to_join() > 50'000);
    CHECK(bytes_to_join() == 0);
    disk[digest_of(bundle.files.begin()->second)][9] = 8;
    CHECK(bytes_to_join() == 50'000);
}

TEST_CASE("an empty server has no ticks to run, before and after a visit") {
    Network network(room());
    CHECK_FALSE(network.server.next_tick());
    Seat& seat = network.join();
    CHECK(network.server.next_tick());
    SECTION("one who leaves") {
        seat.session->leave();
        network.run(100ms);
    }
    SECTION("one who vanishes") {
        seat.set_faults({.loss = 1});
        network.run(16s);
    }
    CHECK_FALSE(network.server.next_tick());
    network.run(1min);
    CHECK(network.join().is_playing());
}

TEST_CASE("a player who stands still sends under 2 kB a second, and the first step is not late") {
    Network network(room(20, 20));
    Seat& seat = network.join({.delay = 20ms});
    const auto time_to_move = [&] {
        const Point start = network.player(seat).position;
        const Time pressed = network.now;
        seat.hold({.forward = 1});
        REQUIRE(network.run_until([&] { return network.player(seat).position != start; }, 1s));
        seat.hold({});
        return network.now - pressed;
    };
    network.run(2s);
    std::size_t bytes = 0;
    network.watch_up = [&](Bytes datagram) { bytes += datagram.size(); };
    network.run(10s);
    CHECK(bytes / 10 < 2'000);
    CHECK(seat.view().link.snapshots > 11 * 30);

    for (int rest = 0; rest < 6; ++rest) {
        // The wait for the client's next tick, the way there, and the wait for the server's.
        CHECK(time_to_move() <= 17ms + 20ms + 17ms);
        network.run(1s + 7ms * rest);
    }
    CHECK(seat.view().link.corrections == 0);
}

TEST_CASE("an overloaded server thins out far things, then snapshots, and recovers") {
    LoadShedder shedder;
    const auto run = [&shedder](int ticks, bool is_behind) {
        for (int tick = 0; tick < ticks; ++tick) {
            shedder.observe(is_behind);
        }
        return shedder.pace();
    };
    run(15, true);
    CHECK(run(45, false) == SnapshotPace{});
    const SnapshotPace first = run(30, true);
    CHECK((first.interval == snapshot_interval && first.far_every > 1));
    CHECK(run(30, true).interval > snapshot_interval);
    CHECK(run(1000, true).interval == Ticks{12});
    CHECK(run(20 * ticks_per_second, false) == SnapshotPace{});
}

TEST_CASE(
    "a server that has fallen behind still runs every command, and far players stay in view") {
    Network network(room(40, 8), exploring());
    Seat& viewer = network.join();
    Seat& far = network.join();
    network.server.match().teleport(network.player(viewer), {Point::centre_of({2, 4})});
    network.server.match().teleport(network.player(far), {Point::centre_of({36, 4})});
    // Each tick starts when the next is due already.
    for (int tick = 0; tick < 3 * 30; ++tick) {
        network.now = *network.server.next_tick() + 20ms;
        network.server.step(network.now);
    }
    REQUIRE(network.server.snapshot_pace() == SnapshotPace{Ticks{4}, 3});
    network.run(2s);

    viewer.hold({.forward = 1});
    const LinkView before = viewer.view().link;
    CHECK_FALSE(network.run_until([&] { return viewer.view().players.empty(); }, 2s));
    CHECK(viewer.view().link.snapshots - before.snapshots == Approx(30).margin(1));
    CHECK(viewer.view().link.corrections == before.corrections);
    viewer.hold({});
    network.run(1s);
    CHECK(glm::distance(network.player(viewer).position.in_cells(), viewer.view().self.position) <
          0.01F);
    CHECK(network.player(viewer).position.cell() != Cell(2, 4));
}

TEST_CASE("solid meshes stop a player where a client of any version predicts") {
    const auto [model, degrees, clearance] = GENERATE(table<std::string, float, float>(
        {{"street-lamp", 0, 0.07F}, {"bench", 0, 0.14F}, {"bench", 90, 0.4F}, {"car", 0, 0.75F}}));
    Map map = room(12, 9)->level().bundle.map;
    map.spawns = {{{2.5F, 4.5F}, 0}};
    map.meshes = {{.model = {Asset::Origin::built_in, model},
                   .position = {7, 4.5F, 0},
                   .rotation_degrees = {0, 0, degrees},
                   .solid = true}};
    Network network(pack_of(std::move(map), "street"), exploring());
    Seat& seat = network.join({.delay = 50ms}, {.features = GENERATE(Features{0}, known_features)});
    seat.hold({.forward = 1});
    network.run(3s);
    CHECK(seat.view().self.position.x == Approx(7 - clearance - 0.25F).margin(0.03));
    CHECK(seat.view().link.corrections == 0);
}

TEST_CASE("a shot marks the face of the wall that it meets, and one behind a wall is muffled") {
    Network network(drawn_pack({"....#....", "....#....", "....#....", "........."}));
    Seat& shooter = network.join();
    Seat& listener = network.join();
    const bool is_hidden = GENERATE(true, false);
    Match& match = network.server.match();
    match.teleport(network.player(shooter), {Point::centre_of({1, 1}), Angle::from_degrees(90)});
    match.teleport(network.player(listener), {Point::centre_of({0, is_hidden ? 7 : 0})});
    network.run(1s);
    shooter.hold({.fire = true});
    const auto next = [&network](const Seat& seat, Event::Kind kind) {
        const auto find = [&] { return std::ranges::find(seat.view().events, kind, &Event::kind); };
        REQUIRE(network.run_until([&] { return find() != seat.view().events.end(); }, 3s));
        return *find();
    };
    const Event impact = next(shooter, Event::Kind::impact);
    CHECK(impact.mark.y == Approx(4).margin(0.001));
    CHECK(impact.normal == glm::vec2(0, -1));
    CHECK(next(listener, Event::Kind::shot).behind_wall == is_hidden);
}
