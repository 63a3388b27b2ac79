#include "tests/coop/coop.hpp"

namespace raywire::test {
namespace {

using namespace std::chrono_literals;

constexpr Command firing_backward{.heading = {degrees(180)}, .fire = true};

/// 21 cells wide, with the player in the middle of its top row and an enemy `distance` below.
Map yard_with(char enemy, int distance) {
    std::vector<std::string> rows(30, std::string(21, '.'));
    rows[0][10] = 'S';
    rows[distance][10] = enemy;
    return coop_map(rows);
}

TEST_CASE("a guard sees what is before it, and not what is behind it or behind a door") {
    const auto [cells, facing, wakes] =
        GENERATE(table<std::string, float, bool>({{"S....g", 180, true},
                                                  {"S....g", 0, false},
                                                  {"S..D.g", 180, false},
                                                  {"S..=.g", 180, true}}));
    CAPTURE(cells, facing);
    Map map = corridor(cells);
    map.enemies[0].degrees = facing;
    Raid raid(map);
    raid.run(1s);
    CHECK(raid.enemy().is_awake() == wakes);
}

TEST_CASE("a shot is heard round a corner, but not through a shut door, from afar or by the deaf") {
    const auto [way, is_deaf, wakes] =
        GENERATE(table<std::string, bool, bool>({{"...g", false, true},
                                                 {"..Dg", false, false},
                                                 {"...g", true, false},
                                                 {".............g", false, false}}));
    CAPTURE(way, is_deaf);
    const std::string rest(way.size() - 1, '#');
    Map map = coop_map({"S" + rest, "." + rest, way});
    map.enemies[0].deaf = is_deaf;
    Raid raid(map);
    raid.run(1s);
    REQUIRE_FALSE(raid.enemy().is_awake());
    raid.run(Ticks{2}, firing_backward);
    CHECK(raid.enemy().is_awake() == wakes);
}

TEST_CASE("an enemy who sees a player raises those that it can see, and no farther") {
    Map map = corridor("S...g....g....g");
    map.enemies[1].degrees = map.enemies[2].degrees = 0;
    Raid raid(map);
    raid.run(Ticks{10});
    CHECK(raid.enemy(1).is_awake());
    CHECK_FALSE(raid.enemy(2).is_awake());
}

TEST_CASE("every kind winds up for at least a quarter of a second before it hurts") {
    const char letter = GENERATE(from_range(std::string("ghumlw")));
    CAPTURE(letter);
    Raid raid(yard_with(letter, 2));
    REQUIRE(raid.run_until([&] { return raid.enemy().activity == Activity::winding_up; }, 3s));
    raid.run(Ticks{15});
    CHECK(raid.enemy().activity == Activity::winding_up);
    CHECK(raid.hero.health == full_health);
    CHECK(raid.run_until([&] { return raid.hero.health < full_health; }, 3s));
}

TEST_CASE("a marksman's shot is escaped by taking cover during its wind-up") {
    const bool hides = GENERATE(false, true);
    Raid raid(coop_map({"S.", ".#", ".#", ".#", ".#", ".#", ".#", ".#", "m#"}));
    REQUIRE(raid.run_until([&] { return raid.enemy().activity == Activity::winding_up; }, 2s));
    raid.run_until([&] { return raid.enemy().activity == Activity::striking; }, 2s,
                   {.strafe = static_cast<std::int8_t>(hides ? -Command::full_tilt : 0)});
    CHECK(raid.hero.health ==
          full_health - (hides ? 0 : spec_of(enemy_named("marksman")).attack.damage));
}

TEST_CASE("a marksman backs away, and a hound comes close") {
    Raid marksman(yard_with('m', 3));
    Raid hound(yard_with('h', 10));
    marksman.run(5s);
    hound.run(3s);
    CHECK_FALSE(within(marksman.enemy().position, marksman.hero.position, cells(5.5)));
    CHECK(within(hound.enemy().position, hound.hero.position, cells(1.2)));
}

TEST_CASE("a lurker ignores sight and sound until the player is within two and a half cells") {
    Raid raid(corridor("S.....l"));
    raid.run(2s, firing_backward);
    CHECK_FALSE(raid.enemy().is_awake());
    REQUIRE(raid.run_until([&] { return raid.enemy().is_awake(); }, 2s, onward));
    CHECK(raid.hero_x() == Approx(4.2).margin(0.25));
}

TEST_CASE("a hit makes a guard flinch and miss its shot, and the next kills it and drops a clip") {
    Raid raid(corridor("S....g"));
    REQUIRE(raid.run_until([&] { return raid.enemy().activity == Activity::winding_up; }, 2s));
    raid.run(Ticks{2}, {.fire = true});
    CHECK(raid.enemy().activity == Activity::flinching);
    raid.run(Ticks{20}, {.fire = true});
    CHECK(raid.enemy().activity == Activity::dead);
    CHECK(raid.hero.health == full_health);
    CHECK(raid.hero.frags == 1);
    CHECK(raid.arena.party.tally.kills == Tally::Share{1, 1});
    CHECK(raid.arena.pickups.back().kind == pickup_named("clip"));
    CHECK(raid.arena.pickups.back().position == raid.enemy().position);
}

TEST_CASE("a key that is dropped beside a solid sprite lies where a route leads") {
    Map map = corridor("S..g.");
    map.enemies[0].position.x = 3.02F;
    map.enemies[0].drops = pickup_named("gold-key");
    map.enemies[0].deaf = true;
    map.sprites.push_back({.position = {3.6F, 0.5F}, .solid = true});
    Raid raid(map);
    raid.hero.arsenal = {.held = weapon_named("rifle"), .ammo = {0, 0, 0, 0, 1}};
    raid.run(Ticks{1}, {.fire = true});
    CHECK(raid.arena.pickups.back().position == at(2.5F, 0.5F));
}

TEST_CASE("a hunter opens a door and rounds a corner, but not a locked door") {
    const auto [door, gets_through] = GENERATE(table<char, bool>({{'D', true}, {'G', false}}));
    Raid raid(coop_map({"S=h", ".#.", std::string(".#") + door, "..."}));
    CHECK(raid.run_until([&] { return raid.hero.health < full_health; }, 8s) == gets_through);
}

TEST_CASE("a patrol walks its round, through a door, and comes back") {
    Map map = coop_map({"S#g", "##.", "##D", "##.", "##."});
    map.enemies[0].patrol = {{4.5F, 2.5F}};
    Raid raid(map);
    CHECK(raid.run_until([&] { return raid.enemy().position.cell() == Cell(4, 2); }, 6s));
    CHECK(raid.run_until([&] { return raid.enemy().position.cell() == Cell(0, 2); }, 6s));
    CHECK_FALSE(raid.enemy().is_awake());
}

TEST_CASE(
    "the boss takes turns with rockets and bursts, never flinches, and is not hurt by its own") {
    Raid raid(yard_with('w', 2));
    bool saw_rocket = false;
    REQUIRE(raid.run_until(
        [&] {
            saw_rocket |= !raid.arena.projectiles.empty();
            raid.hero.health = full_health;
            return raid.enemy().attacks_made == 2;
        },
        10s));
    CHECK(saw_rocket);
    CHECK(raid.arena.projectiles_fired == 3);
    CHECK(raid.arena.party.tally.boss_health == 100);
    CHECK(raid.enemy().health == raid.enemy().max_health);
}

TEST_CASE("the difficulty decides who is there, and how hard they hit") {
    const auto [difficulty, present, percent] = GENERATE(table<Difficulty, int, int>(
        {{Difficulty::easy, 1, 50}, {Difficulty::normal, 2, 100}, {Difficulty::hard, 3, 150}}));
    Map map = corridor("S......m#gg");
    map.enemies[1].difficulty = Difficulty::normal;
    map.enemies[2].difficulty = Difficulty::hard;
    Raid raid(map, {.mode = Mode::coop, .difficulty = difficulty});
    CHECK(raid.arena.party.tally.kills.all == present);
    REQUIRE(raid.run_until([&] { return raid.hero.health < full_health; }, 4s));
    CHECK(full_health - raid.hero.health ==
          spec_of(enemy_named("marksman")).attack.damage * percent / 100);
}

TEST_CASE("enemies get tougher as players come, and weaker as they go") {
    Raid raid(corridor("S#g"));
    const PlayerId second = raid.add("second").id;
    raid.add("third");
    raid.run(Ticks{1});
    CHECK(raid.enemy().health == 40 * 170 / 100);
    raid.match.remove_player(second);
    raid.run(Ticks{1});
    CHECK(raid.enemy().health == 40 * 135 / 100);
}

} // namespace
} // namespace raywire::test
