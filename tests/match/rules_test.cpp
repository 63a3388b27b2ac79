#include "server/arena/combat.hpp"
#include "server/game/match.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"

#include <set>

using namespace raywire;
using namespace raywire::test;

namespace {

Map range_map(
    const std::vector<std::string>& rows = std::vector<std::string>(20, std::string(9, '.'))) {
    Map map = ascii_map(rows);
    map.pickups = {{{0.5F, 0.5F}, pickup_named("health")}};
    return map;
}

/// Two players without protection; the shooter faces +x.
struct Duel {
    explicit Duel(const Map& map = range_map(), const Rules& rules = {})
        : match(level_of(map), rules, 1), shooter(add("shooter")), target(add("target")) {
        wait(spawn_protection.count());
        shooter.position = at(2.5F, 4.5F);
        target.position = at(8.5F, 4.5F);
        wait(20);
    }

    Player& add(std::string_view name) {
        Player& player = match.add_player(name, false);
        match.enter(player, false);
        return player;
    }
    void tick(Command command) {
        match.begin_tick();
        command.seen_at += match.arena().tick;
        match.run(shooter, command);
        match.end_tick();
    }
    void wait(std::int64_t ticks) {
        while (ticks-- > 0) {
            tick({});
        }
    }
    void fire(Weapon weapon, FineTicks ago = {}) {
        shooter.arsenal = {.held = weapon};
        shooter.arsenal.ammo.fill(9);
        tick({.fire = true, .seen_at = -ago});
    }
    void kill_target() {
        target.health = 1;
        fire(weapon_named("pistol"));
    }

    Match match;
    Player& shooter;
    Player& target;
};

} // namespace

TEST_CASE("five pistol shots kill, and the dead come back with protection") {
    Duel duel;
    for (int i = 0; i < 5; ++i) {
        CHECK(duel.target.health == 100 - 20 * i);
        duel.fire(weapon_named("pistol"));
    }
    CHECK(duel.target.presence == Presence::dead);
    CHECK(duel.shooter.frags == 1);
    CHECK(duel.target.deaths == 1);

    duel.wait(longest_death.count());
    REQUIRE(duel.target.alive());
    CHECK_FALSE(within(duel.target.position, duel.shooter.position, cells(10)));
    duel.target.position = at(8.5F, 4.5F);
    duel.fire(weapon_named("pistol"));
    CHECK(duel.target.health == 100);
    duel.wait(spawn_protection.count());
    duel.fire(weapon_named("pistol"));
    CHECK(duel.target.health == 80);
}

TEST_CASE("the shotgun's fan of 2 degrees a pellet thins with distance") {
    // A pellet at angle a passes a target at distance d by d sin a, and hits within 0.3.
    const auto [distance, pellets] = GENERATE(table<float, int>({{2, 7}, {4, 5}, {6, 3}, {12, 1}}));
    Duel duel;
    duel.target.position = at(2.5F + distance, 4.5F);
    duel.fire(weapon_named("shotgun"));
    CHECK(duel.target.health == 100 - 12 * pellets);
}

TEST_CASE("a rocket takes time to fly, and kills what it strikes") {
    Duel duel;
    duel.fire(weapon_named("launcher"));
    duel.wait(20);
    CHECK(duel.match.arena().projectiles.size() == 1);
    CHECK(duel.target.health == 100);
    duel.wait(10);
    CHECK(duel.match.arena().projectiles.empty());
    CHECK(duel.target.presence == Presence::dead);
}

TEST_CASE("a blast hurts by distance, but not through a wall") {
    std::vector<std::string> rows(20, std::string(9, '.'));
    rows[7] = "#########";
    Duel duel(range_map(rows));
    duel.fire(weapon_named("launcher"));
    duel.wait(40);
    CHECK(duel.target.health == 100);

    duel.target.position = at(6.875F, 5.625F); // Half the blast's radius from where it goes off.
    duel.fire(weapon_named("launcher"));
    duel.wait(40);
    CHECK(duel.target.health == Approx(50).margin(1));
}

TEST_CASE("dying by one's own rocket costs a frag") {
    Duel duel;
    duel.shooter.position = at(19.5F, 4.5F);
    duel.shooter.health = 10;
    duel.fire(weapon_named("launcher"));
    duel.wait(5);
    CHECK(duel.shooter.frags == -1);
}

TEST_CASE("no shot passes a wall or a shut door") {
    std::vector<std::string> rows(20, std::string(9, '.'));
    rows[5] = GENERATE("#########", "####D####");
    Duel duel(range_map(rows));
    duel.wait(180); // Whoever spawned by the door has let it shut.
    for (const Weapon weapon :
         {weapon_named("pistol"), weapon_named("shotgun"), weapon_named("launcher")}) {
        duel.fire(weapon, FineTicks{10});
        duel.wait(60);
    }
    CHECK(duel.target.health == 100);
}

TEST_CASE("a shot is judged up to half a second in the past, and no further") {
    const auto [ticks_since_dodge, hits] =
        GENERATE(table<int, bool>({{5, true}, {30, true}, {31, false}}));
    Duel duel;
    duel.target.position = at(8.5F, 6);
    duel.wait(ticks_since_dodge);
    duel.fire(weapon_named("pistol"), FineTicks{ticks_since_dodge + 1});
    CHECK((duel.target.health < 100) == hits);
}

TEST_CASE("teams are dealt evenly, friends cannot be hurt, and a team's frags end the match") {
    Duel duel(range_map(), {.mode = Mode::teams, .frag_limit = 1});
    Player& third = duel.add("third");
    CHECK(duel.target.team != duel.shooter.team);
    REQUIRE(third.team == duel.shooter.team);
    duel.wait(spawn_protection.count());
    third.position = at(5.5F, 4.5F);
    duel.kill_target();
    CHECK(third.health == 100);
    CHECK(duel.match.arena().score_of(duel.shooter.team) == 1);
    CHECK(duel.match.arena().over);
}

TEST_CASE("a match ends at its time limit, pauses, and restarts from nothing") {
    Duel duel(range_map(), {.time_limit = std::chrono::seconds{5}});
    duel.kill_target();
    duel.wait(300 - duel.match.arena().tick.count() - 1);
    CHECK_FALSE(duel.match.arena().over);
    duel.wait(1);
    CHECK(duel.match.arena().over);
    duel.fire(weapon_named("launcher"));
    CHECK(duel.match.arena().projectiles.empty());
    duel.wait(intermission.count());
    REQUIRE(duel.match.next_match_due());
    duel.match.restart();
    CHECK_FALSE(duel.match.arena().over);
    CHECK(duel.shooter.frags == 0);
    CHECK(duel.target.alive());
}

TEST_CASE("exploring has no weapons or pickups, and players pass through each other") {
    Duel duel(range_map(), {.mode = Mode::explore});
    duel.fire(weapon_named("pistol"));
    CHECK(duel.target.health == 100);
    CHECK(duel.match.arena().pickups.empty());
    for (int i = 0; i < 180; ++i) {
        duel.tick({.forward = Command::full_tilt});
    }
    CHECK(duel.shooter.position.in_cells().x == Approx(13).margin(0.01));
}

TEST_CASE("a pickup is left by one who needs none, taken by one who does, and comes back") {
    Duel duel;
    duel.shooter.position = at(0.5F, 0.5F);
    duel.wait(1);
    duel.shooter.health = 10;
    duel.wait(15 * 60);
    CHECK(duel.shooter.health == 45);
    duel.wait(1);
    CHECK(duel.shooter.health == 80);
}

TEST_CASE("a map without pickups gets every kind for a deathmatch, where players can reach them") {
    std::vector<std::string> rows(20, std::string(9, '.'));
    rows[10] = "#########";
    const Match match(drawn_level(rows), {}, 1);
    std::set<PickupKind> kinds;
    for (const PlacedPickup& pickup : match.arena().pickups) {
        kinds.insert(pickup.kind);
        CHECK(pickup.position.cell().x < 10);
    }
    CHECK(kinds.size() == weapon_count - 1 + 2); // All but the pistol; health and ammunition.
}

TEST_CASE("each player takes the spawn farthest from the others") {
    Match match(drawn_level({"S..S.....S....S"}), {}, 1);
    std::vector<int> columns;
    for (int i = 0; i < 4; ++i) {
        Player& player = match.add_player("", false);
        match.enter(player, false);
        columns.push_back(player.position.cell().y);
    }
    CHECK(columns == std::vector{0, 14, 9, 3});
}

TEST_CASE("without spawns the first person starts at the initial position, even after bots") {
    Map map = scattered_map({21, 15}, 0.1F, 3);
    map.initial.direction = {0, 1};
    Match match(level_of(map), {}, 1);
    for (int i = 0; i < 3; ++i) {
        match.enter(match.add_player("bot", true), false);
    }
    Player& person = match.add_player("person", false);
    match.enter(person, false);
    CHECK(person.position == at(10.5F, 7.5F));
    CHECK(person.heading == Angle{16384});
}

TEST_CASE("making a name unique never cuts a character in half") {
    Roster roster;
    const std::string name = "aЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖ"; // 31 bytes.
    CHECK(roster.add(name, false).name == name);
    CHECK(roster.add(name, false).name == "aЖЖЖЖЖЖЖЖЖЖЖЖЖ (2)");
    CHECK(roster.add("", false).name == "Player");
    CHECK(roster.add("PLAYER", false).name == "PLAYER (2)");
}

TEST_CASE("an actor who is no player shoots, is shot where it was seen, and dies") {
    Arena arena{.level = level_of(range_map()), .tick = Tick{100}};
    Actor hunter{.id = ActorId{5000}, .presence = Presence::alive, .position = at(2.5F, 4.5F)};
    Actor prey{
        .id = ActorId{5001}, .presence = Presence::alive, .position = at(8.5F, 6), .health = 20};
    prey.history.fill(at(8.5F, 4.5F));
    arena.bodies.reset(1);
    arena.bodies.insert(prey.position, &prey);

    fire(arena, hunter, sidearm, arena.tick);
    CHECK(prey.alive());
    fire(arena, hunter, sidearm, arena.tick - Ticks{5});
    REQUIRE(arena.kills.size() == 1);
    CHECK(arena.kills[0].killer == hunter.id);
    CHECK(prey.presence == Presence::dead);
}

TEST_CASE("a const arena gives no mutable player") {
    const Duel duel;
    const Arena& arena = duel.match.arena();
    STATIC_REQUIRE(std::is_same_v<decltype(arena.roster.find({})), const Player*>);
    STATIC_REQUIRE(std::is_same_v<decltype(*arena.roster.all()[0]), const Player&>);
    arena.bodies.near(duel.target.position, 0, [](auto* actor) {
        STATIC_REQUIRE(std::is_same_v<decltype(actor), const Actor*>);
    });
}

TEST_CASE("a rifle takes 85 health at any range") {
    Duel duel;
    duel.target.position = at(GENERATE(3.5F, 19.5F), 4.5F);
    duel.fire(weapon_named("rifle"));
    CHECK(duel.target.health == 15);
}

TEST_CASE("a chaingun fires ten times a second, and scatters by up to 3.5 degrees") {
    // Seven shots stray by 0, 1, 1, 2, 2, 3 and 3 thirds of that, and hit within 0.3 at d sin a.
    const auto [distance, hits] = GENERATE(table<float, int>({{4, 7}, {6, 5}, {10, 3}, {16, 1}}));
    Duel duel;
    duel.target.position = at(2.5F + distance, 4.5F);
    duel.shooter.arsenal = {.held = weapon_named("chaingun")};
    duel.shooter.arsenal.ammo.fill(50);
    for (int tick = 0; tick < 7 * ticks_per_second / 10; ++tick) {
        duel.tick({.fire = true});
    }
    CHECK(duel.shooter.arsenal.ammo_of(weapon_named("chaingun")) == 43);
    CHECK(duel.target.health == 100 - 12 * hits);
}

TEST_CASE("a projectile keeps its weapon's damage and credit after its owner has switched") {
    Duel duel;
    duel.fire(weapon_named("launcher"));
    duel.shooter.arsenal.held = weapon_named("rifle");
    while (!duel.match.arena().projectiles.empty()) {
        duel.tick({});
    }
    REQUIRE(duel.match.arena().kills.size() == 1);
    CHECK(duel.match.arena().kills[0].weapon == weapon_named("launcher"));
}
