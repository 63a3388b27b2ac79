// Co-op between a real server and real sessions.
#include "client/session/replay_player.hpp"
#include "platform/files.hpp"
#include "server/game/saving.hpp"
#include "tests/coop/coop.hpp"
#include "tests/virtual_network/netplay.hpp"

namespace raywire::test {
namespace {

const ServerSettings together{.rules = {.mode = Mode::coop}};

SharedPack chapter_pack(std::string_view cells, std::size_t index, std::size_t count) {
    return std::make_shared<LevelPack>(chapter_of(corridor(cells), index, count));
}

int count_of(const WorldView& view, Event::Kind kind) {
    return static_cast<int>(std::ranges::count(view.events, kind, &Event::kind));
}

/// A key, a secret, a guard and the exit, in seven seconds.
std::vector<std::uint8_t> record_raid() {
    std::vector<std::uint8_t> file;
    Network network(chapter_pack("Sk.?..G...g$X", 1, 2));
    Seat& seat =
        network.join({.delay = 20ms}, {.join = {"Zoë"}, .record = [&file](Bytes bytes) {
                                           file.insert(file.end(), bytes.begin(), bytes.end());
                                       }});
    seat.hold({.forward = 1, .fire = true, .use = true});
    network.run(7s);
    return file;
}

TEST_CASE("record the fixture of a co-op replay", "[.record]") {
    write_file("replay.rwreplay", record_raid());
}

TEST_CASE("a replay of co-op shows its enemies, secrets and tally, also after a seek back") {
    const bool is_fixture = GENERATE(true, false);
    ReplayPlayer replay(
        is_fixture ? read_file(RAYWIRE_SOURCE_DIR "/tests/fixtures/replay-1-coop.rwreplay", 1 << 20)
                   : record_raid());
    replay.seek(replay.length());
    CHECK(replay.view().match.over);
    CHECK(replay.view().quest.tally == Tally{{1, 1}, {1, 1}, {1, 1}, {1, 2}});
    CHECK(replay.view().quest.keys.opens(Lock::gold));
    REQUIRE(replay.view().enemies.size() == 1);
    CHECK(replay.view().enemies[0].activity == Activity::dead);
    replay.seek(300ms);
    CHECK(replay.view().quest.tally.secrets.done == 0);
    CHECK(replay.view().doors.empty());
}

TEST_CASE("keys, locked doors and secrets cost no correction on a bad link") {
    Network network(pack_of(corridor("S.k.G..?..D..?G...X")), together, GENERATE(1, 2, 3));
    Seat& seat = network.join(bad_link);
    int news = 0;
    seat.brain = [&news](const WorldView& view, Seconds) {
        news += count_of(view, Event::Kind::key_found) + count_of(view, Event::Kind::secret_found);
        return Intent{.forward = 1, .run = true, .use = true};
    };
    REQUIRE(network.run_until([&] { return seat.view().match.over; }, 20s));
    CHECK(seat.view().link.corrections == 0);
    CHECK(news == 3);
}

TEST_CASE("the view says when a door wants a key, and when the exit is at hand") {
    Network network(pack_of(corridor("XS..G.")), together);
    Seat& seat = network.join();
    seat.hold({.forward = 1});
    network.run(2s);
    CHECK(seat.view().quest.lacks_key == Lock::gold);
    seat.brain = [](const WorldView& view, Seconds) {
        return Intent{.forward = 1,
                      .turn = std::numbers::pi_v<float> - std::abs(view.self.heading)};
    };
    network.run(2s);
    CHECK(seat.view().quest.lacks_key == Lock::none);
    CHECK(seat.view().quest.at_exit);
}

TEST_CASE("an enemy moves smoothly, and is hit where a player with a long ping saw it") {
    std::vector<std::string> rows(12, std::string(21, '.'));
    rows[0][10] = 'S';
    rows[10][1] = 'g';
    Map map = coop_map(rows);
    map.enemies[0].degrees = 90;
    map.enemies[0].patrol = {{10.5F, 19.5F}};
    map.enemies[0].position.y = 12.5F; // Past the player, and so with its back to them.
    Network network(pack_of(map), together);
    Seat& seat = network.join({.delay = 170ms});
    std::optional<glm::vec2> last;
    float longest_jump = 0;
    int frames = 0;
    seat.brain = [&](const WorldView& view, Seconds) {
        if (view.enemies.empty() || frames > 150) {
            return Intent{};
        }
        const glm::vec2 place = view.enemies[0].position;
        longest_jump = std::max(longest_jump,
                                glm::distance(place, std::exchange(last, place).value_or(place)));
        const glm::vec2 way = place - view.self.position;
        return Intent{.turn = std::atan2(way.y, way.x) - view.self.heading,
                      .fire = ++frames == 150};
    };
    REQUIRE(network.run_until([&] { return frames == 150; }, 5s));
    const Enemy& guard = network.server.match().arena().enemies[0];
    network.run(170ms);
    const float lead = glm::distance(guard.position.in_cells(), last.value());
    network.run(500ms);
    CHECK(lead > 0.4F); // Without lag compensation, the shot would miss.
    CHECK(guard.health == 20);
    CHECK(longest_jump < 0.04F);
}

TEST_CASE("friends walk through each other without a correction, and a spectator sees the fight") {
    Network network(pack_of(corridor("S.........D...g..X")), together);
    const Seat& standing = network.join({.delay = 50ms});
    network.player(standing).position = at(4.5F, 0.5F);
    Seat& walking = network.join({.delay = 50ms});
    network.player(walking).position = at(0.5F, 0.5F);
    Seat& watching = network.join({}, {.join = {.spectate = true}});
    watching.hold({.fire = true});
    network.run(1s);
    const auto before = walking.view().link.corrections;
    walking.hold({.forward = 1});
    network.run(2700ms);
    walking.hold({});
    CHECK(walking.view().self.position.x > 9);
    CHECK(walking.view().link.corrections == before);
    network.run(500ms);
    CHECK(watching.view().self.following);
    REQUIRE(watching.view().enemies.size() == 1);
    CHECK(watching.view().enemies[0].activity != Activity::waiting);
    CHECK(network.server.match().arena().enemies[0].max_health == 40 * 135 / 100);
    REQUIRE(network.run_until([&] { return !watching.view().kills.empty(); }, 60s));
    CHECK(watching.view().kills[0].killer == "a guard");
}

TEST_CASE("nobody is sent what a secret or a locked door hides, even while standing at it") {
    Network network(pack_of(corridor(GENERATE("S...?..$g", "S...G..$g"))), together);
    Seat& seat = network.join();
    seat.hold({.forward = 0.52F});
    network.run(1s);
    seat.hold({});
    network.run(1s);
    CHECK(seat.view().self.position.x > 2);
    CHECK(seat.view().enemies.empty());
    CHECK(seat.view().pickups.empty());
}

TEST_CASE("a secret exit leads to a secret level, and that back to the usual order") {
    const bool is_secret = GENERATE(false, true);
    const auto level = [is_secret](std::size_t index) {
        MapBundle bundle = chapter_of(corridor(index == 0 ? "SsX" : "S.X"), index, 4);
        bundle.chapter.value().campaign.secret_levels = {{.level = 3, .from = 0}};
        bundle.map.exits.at(0).secret = is_secret;
        return std::make_shared<LevelPack>(std::move(bundle));
    };
    Network network(level(0));
    for (std::size_t index = 0; index < 4; ++index) {
        network.maps["/quest.yaml#" + std::to_string(index + 1)] = level(index);
    }
    Seat& seat = network.join();
    seat.hold({.forward = 1, .use = true});
    std::string played;
    REQUIRE(network.run_until(
        [&] {
            const Tally& tally = seat.view().quest.tally;
            if (seat.is_playing() && seat.view().match.over) {
                const std::string step = seat.view().map->name + " is " +
                                         std::to_string(tally.levels.done + 1) + " of " +
                                         std::to_string(tally.levels.all) + ". ";
                played += played.ends_with(step) ? "" : step;
            }
            return seat.view().match.over && tally.is_last_level();
        },
        120s));
    CHECK(played == (is_secret ? "level-1 is 1 of 4. level-4 is 2 of 4. " : "level-1 is 1 of 3. ") +
                        std::string("level-2 is 2 of 3. level-3 is 3 of 3. "));
    CHECK(seat.view().self.arsenal.has(weapon_named("shotgun")));
    CHECK(std::ranges::any_of(network.saves,
                              [](const SavedGame& save) { return save.level == 3; }) == is_secret);
    CHECK(network.saves.back().level == 4);
}

TEST_CASE("a campaign goes from level to level with its weapons, saves each, and starts again") {
    Network network(chapter_pack("SskX", 0, 3));
    network.maps = {{"/quest.yaml#1", chapter_pack("SskX", 0, 3)},
                    {"/quest.yaml#3", chapter_pack("S..X", 2, 3)}};
    const bool is_second_broken = GENERATE(false, true);
    if (!is_second_broken) {
        network.maps["/quest.yaml#2"] = chapter_pack("S.X", 1, 3);
    }
    Seat& seat = network.join();
    seat.hold({.forward = 1, .use = true});
    const auto reaches = [&](int level) {
        return network.run_until(
            [&] {
                return seat.is_playing() &&
                       seat.view().quest.tally.levels == Tally::Share{level, 3} &&
                       !seat.view().match.over;
            },
            30s);
    };
    REQUIRE(network.run_until([&] { return seat.view().match.over; }, 5s));
    CHECK(network.saves.back().level == 1);

    REQUIRE(reaches(2));
    CHECK(heard(seat, "Level 2 could not be loaded") == is_second_broken);
    CHECK(seat.view().self.arsenal.has(weapon_named("shotgun")));
    CHECK_FALSE(seat.view().quest.keys.opens(Lock::gold));
    CHECK(network.saves.back().level == 2);
    CHECK_FALSE(network.saves.back().kit);

    seat.hold({.forward = 0.5F, .use = true});
    REQUIRE(reaches(0));
    CHECK_FALSE(seat.view().self.arsenal.has(weapon_named("shotgun")));
    CHECK(std::ranges::count(network.saves, 3, &SavedGame::level) == 1);
}

TEST_CASE("a single co-op map is played again with its secrets shut and its enemies back") {
    Network network(pack_of(corridor("S?g.X")), together);
    Seat& seat = network.join();
    seat.hold({.forward = 1, .fire = true, .use = true});
    REQUIRE(network.run_until([&] { return seat.view().match.over; }, 10s));
    seat.hold({});
    network.run(12s);
    CHECK(seat.view().quest.tally == Tally{{0, 1}, {0, 1}, {1, 1}});
    CHECK(seat.view().doors.empty());
}

TEST_CASE("a resumed level that is played again starts afresh") {
    MapBundle first = chapter_of(corridor("Sk....X"), 0, 2);
    Raid earlier(first);
    earlier.run(Ticks{30}, onward);
    first.chapter.value().resumed = save_of(earlier.arena, nullptr);
    Network network(std::make_shared<LevelPack>(first)); // Its second level cannot be loaded.
    Seat& seat = network.join();
    network.run(500ms);
    CHECK(seat.view().quest.keys.opens(Lock::gold));
    seat.hold({.forward = 1, .use = true});
    REQUIRE(network.run_until([&] { return seat.view().match.over; }, 10s));
    seat.hold({});
    network.run(12s);
    REQUIRE_FALSE(seat.view().match.over);
    CHECK_FALSE(seat.view().quest.keys.opens(Lock::gold));
}

TEST_CASE("a client of release 1 is told to update") {
    Network network(chapter_pack("S.X", 0, 1));
    CHECK(network.join({}, {.features = 0}).view().ending.sentence ==
          "this server is playing coop, which needs a newer Raywire: update your game");
}

TEST_CASE("with 16 players among 2,000 enemies in the open, each is sent at most 12 kB a second") {
    std::vector<std::string> rows(96, std::string(96, '.'));
    for (int number = 0; number < 2000; ++number) {
        rows[number / 45 * 2 + 1][number % 45 * 2 + 1] = "ghuml"[number % 5];
    }
    rows[48][48] = 'S';
    const SharedPack level = pack_of(coop_map(rows));
    Network network(level, together);
    for (int number = 0; number < 16; ++number) {
        network.connect({.delay = 40ms}, {.cache = cache_of(level), .unseen = number > 0})
            .wander(number, true);
    }
    network.run(3s);
    constexpr int headers = 48;
    std::map<Address, std::size_t> bytes;
    network.watch_down = [&bytes](const Address& to, Bytes datagram) {
        bytes[to] += datagram.size() + headers;
    };
    const auto snapshots_before = network.seats[0].view().link.snapshots;
    network.run(5s);
    REQUIRE(bytes.size() == 16);
    for (const auto& [address, count] : bytes) {
        CHECK(count <= 5 * 12'000);
    }
    CHECK(network.seats[0].view().link.snapshots - snapshots_before >= 5 * 8);
    CHECK(network.seats[0].view().enemies.size() > max_entities);
}

} // namespace
} // namespace raywire::test
