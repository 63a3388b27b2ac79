// Keys, secrets, exits and supplies, alone and in a party.
#include "common/sim/ray.hpp"
#include "server/bots/bot_pool.hpp"
#include "server/game/guide.hpp"
#include "server/game/walkthrough.hpp"
#include "tests/coop/coop.hpp"

namespace raywire::test {
namespace {

using namespace std::chrono_literals;

constexpr Weapon shotgun = weapon_named("shotgun");

std::vector<std::string> mistakes_of(const Map& map) {
    return walk_through(*level_of(map)).mistakes;
}

/// Until the level is over, or `end`.
void let_bots_play(Match& match, BotPool& bots, Tick end) {
    while (match.arena().tick < end && !match.arena().over) {
        match.begin_tick();
        bots.play(match, Skill::normal);
        match.end_tick();
    }
}

/// Where a lone bot is sent, once it has stood for a while at each of `places`.
Point goal_of_bot(const Map& map, const std::vector<Point>& places) {
    Match match(level_of(map), {.mode = Mode::coop}, 1);
    Player& bot = match.add_player("bot", true);
    match.enter(bot, false);
    Guide guide;
    for (const Point place : places) {
        bot.position = place;
        for (Ticks waited{}; waited < 3s; ++waited) {
            guide.update(match.arena());
        }
    }
    return guide.goal_for(match.arena(), bot).value().place;
}

TEST_CASE("a locked door opens to everyone once anyone has its key") {
    Raid raid(coop_map({"S.k", ".##", "G##", ".##", ".##"}));
    raid.run(2s, onward);
    CHECK(raid.hero_x() == Approx(2.25).margin(0.01));
    raid.add("friend").position = at(0.5F, 2.5F);
    raid.run(2s, onward);
    CHECK(raid.hero_x() > 4);
}

TEST_CASE("a secret is a wall to bodies, sight and shots until it is pushed, and then stays open") {
    Raid raid(corridor("S.?.$"));
    const auto view_through = [&](Blocks what) {
        return free_distance(raid.arena.terrain(), raid.arena.doors,
                             {at(0.5F, 0.5F), {cell_size, 0}}, cells(4), what);
    };
    raid.run(2s, onward);
    CHECK(raid.hero_x() == Approx(1.75).margin(0.01));
    CHECK(view_through(Blocks::sight) == cells(1.5));
    CHECK(view_through(Blocks::shots) == cells(1.5));

    raid.run(1s, onward_pushing);
    CHECK(raid.hero_x() == Approx(1.75).margin(0.01));
    raid.run(20s, onward);
    CHECK(view_through(Blocks::sight) == cells(4));
    CHECK(raid.arena.party.tally.secrets == Tally::Share{1, 1});
    CHECK(raid.arena.party.tally.treasure == Tally::Share{1, 1});
}

TEST_CASE("outside co-op a map has no enemies, keys or locks, and its secrets are walls") {
    Raid raid(corridor("SkG$g.?."), {});
    raid.run(6s, onward_pushing);
    CHECK(raid.arena.enemies.empty());
    CHECK(raid.arena.pickups.empty());
    CHECK(raid.hero_x() == Approx(5.75).margin(0.01));
}

TEST_CASE("a map with an exit is played as co-op unless a mode was chosen") {
    CHECK(Raid(corridor("S.X"), {.mode_is_default = true}).arena.rules.mode == Mode::coop);
    CHECK(Raid(corridor("S.."), {.mode_is_default = true}).arena.rules.mode == Mode::deathmatch);
    CHECK(Raid(chapter_of(corridor("S.X"), 0, 1), {.mode = Mode::teams}).arena.rules.mode ==
          Mode::coop);
}

TEST_CASE("the exit takes the use key, within reach and facing it, and there is no time limit") {
    Raid raid(corridor("S...X"), {.mode = Mode::coop, .time_limit = 1s});
    raid.run(1s, {.use = true});
    raid.run(2s, onward);
    raid.run(1s, {.heading = {degrees(90)}, .use = true});
    CHECK_FALSE(raid.arena.over);
    raid.run(Ticks{1}, {.use = true});
    CHECK(raid.arena.over);
    CHECK(raid.arena.party.played == 4s + Ticks{1});
}

TEST_CASE("a level without an exit ends with its last enemy") {
    Raid raid(corridor("S...g"));
    CHECK(raid.run_until([&] { return raid.arena.over; }, 1s, {.fire = true}));
}

TEST_CASE("friends walk and shoot through each other, and an enemy is in the way") {
    Map map = corridor("S.......u.");
    Raid raid(map);
    Player& other = raid.add("friend");
    other.position = at(2.5F, 0.5F);
    other.shield_until = {};
    raid.run(Ticks{1}, {.fire = true});
    CHECK(other.health == full_health);
    CHECK(raid.enemy().health < raid.enemy().max_health);
    raid.hero.shield_until = other.shield_until = Tick::max();
    const auto is_within = [&raid](Fixed distance) {
        return within(raid.hero.position, raid.enemy().position, distance);
    };
    CHECK(raid.run_until([&] { return is_within(cells(0.55)); }, 4s, onward));
    CHECK_FALSE(raid.run_until([&] { return is_within(cells(0.49)); }, 1s, onward));
}

TEST_CASE("a weapon goes to the whole party, to newcomers too, and is not lost by running dry") {
    Raid raid(corridor("S.s..a"));
    const Player& early = raid.add("early");
    raid.run(Ticks{40}, onward);
    CHECK(early.arsenal.ammo_of(shotgun) == 8);
    CHECK(raid.add("late").arsenal.ammo_of(shotgun) == 8);
    raid.hero.arsenal.ammo_of(shotgun) = 0;
    raid.run(1s, onward);
    CHECK(raid.hero.arsenal.ammo_of(shotgun) == 8);
}

TEST_CASE("health comes back to a party after a minute, and never to a lone player") {
    const bool is_alone = GENERATE(true, false);
    Raid raid(corridor("S.+"));
    if (!is_alone) {
        raid.add("friend");
    }
    raid.hero.health = 10;
    raid.run(59s, onward);
    CHECK(raid.hero.health == 45);
    raid.run(3s);
    CHECK(raid.hero.health == (is_alone ? 45 : 80));
}

TEST_CASE("a fallen player comes back where they were last safe, with their keys and weapons") {
    Raid raid(corridor("Sks......D.....u"));
    raid.run(Ticks{100}, onward);
    raid.run(2s);
    const Point safe = raid.hero.position;
    raid.hero.position = at(11.5F, 0.5F);
    REQUIRE(raid.run_until([&] { return !raid.hero.alive(); }, 60s));
    REQUIRE(raid.run_until([&] { return raid.hero.alive(); }, 5s));
    CHECK(raid.hero.position == safe);
    CHECK(raid.hero.health == full_health);
    CHECK(raid.hero.arsenal.has(shotgun));
    CHECK(raid.arena.doors.keys.opens(Lock::gold));
    CHECK(raid.add("newcomer").position == safe);
}

TEST_CASE("bots follow a person and leave the exit to them, but finish the level alone") {
    Raid raid(coop_map({"S#k#", ".#?#", "....", "G###", ".###", "X###"}));
    BotPool bots(1);
    bots.resize(raid.match, 2);
    const auto play = [&](Ticks time) { let_bots_play(raid.match, bots, raid.arena.tick + time); };
    raid.hero.position = at(2.5F, 3.5F);
    play(30s);
    CHECK_FALSE(raid.arena.over);
    CHECK(raid.arena.party.tally.secrets.done == 0);
    for (const Player* player : raid.arena.roster.all()) {
        CHECK(within(player->position, raid.hero.position, cells(2.6)));
    }
    raid.match.bench(raid.hero);
    play(30s);
    CHECK(raid.arena.over);
}

TEST_CASE("companions wait at the start for a person who is about to join") {
    Match match(level_of(corridor("S....s....X")), {.mode = Mode::coop}, 1);
    BotPool bots(1);
    bots.resize(match, 1);
    let_bots_play(match, bots, 1s);
    match.add_player("still loading", false);
    let_bots_play(match, bots, 10s);
    CHECK(match.arena().roster.all()[0]->position == at(0.5F, 0.5F));
}

TEST_CASE("bots pass a secret exit for the ordinary one, unless it is the only way out") {
    const bool is_walled_off = GENERATE(false, true);
    Map map = corridor(is_walled_off ? "X.S.#..X" : "X.S.?..X");
    map.exits[0].secret = true;
    Match match(level_of(map), {.mode = Mode::coop}, 1);
    BotPool bots(1);
    bots.resize(match, 1);
    let_bots_play(match, bots, 30s);
    CHECK(match.arena().over);
    CHECK(match.arena().roster.all()[0]->position.cell().x == (is_walled_off ? 1 : 6));
}

TEST_CASE("bots go after a key's carrier who stands in the cell of a solid sprite") {
    Map map = corridor("XGS..g");
    map.sprites.push_back({.position = {5.9F, 0.5F}, .solid = true});
    map.enemies[0].position.x = 5.3F;
    map.enemies[0].drops = pickup_named("gold-key");
    CHECK(goal_of_bot(map, {at(2.5F, 0.5F)}) == at(4.5F, 0.5F));
}

TEST_CASE("a bot that brushes a solid sprite is not sent to an exit behind it") {
    Map map = corridor("X..S.....X");
    map.sprites.push_back({.position = {2.1F, 0.5F}, .solid = true});
    CHECK(goal_of_bot(map, {at(2.7F, 0.5F), at(3.5F, 0.5F)}) == at(8.5F, 0.5F));
}

TEST_CASE("a bot that sees an enemy fights it, although its route leads the other way") {
    struct Retreat : GameMode {
        std::optional<Goal> goal_for(const Arena& /*arena*/, const Player& /*bot*/) const override {
            return Goal{.place = at(0.5F, 0.5F)};
        }
    };
    Map map = corridor("..........S..........m");
    map.enemies[0].degrees = 0; // It looks away, and so gives no cry to turn to.
    Raid raid(map);
    raid.run(1s); // At the very start, a bot needs no time to react.
    Bot bot(raid.hero.id, 1);
    Pathfinder pathfinder;
    for (Ticks played{}; played < 3s; ++played) {
        raid.run(Ticks{1}, bot.think(raid.arena, Retreat(), Skill::normal, pathfinder));
    }
    CHECK(raid.enemy().has_woken);
}

TEST_CASE("where one exit can be reached, keys and other exits that cannot are only warnings") {
    const Walkthrough walkthrough = walk_through(*level_of(corridor("XS=kX")));
    CHECK(walkthrough.mistakes.empty());
    CHECK(walkthrough.warnings ==
          std::vector<std::string>{"the gold key at [3.5, 0.5] cannot be reached",
                                   "the exit at [4, 0] cannot be reached"});
}

TEST_CASE("the walkthrough names a key or an exit that cannot be reached, and why") {
    using Lines = std::vector<std::string>;
    CHECK(mistakes_of(corridor("S?kG.X")).empty());
    CHECK(mistakes_of(corridor("S.#.X")) == Lines{"the exit at [4, 0] cannot be reached"});
    CHECK(mistakes_of(corridor("gS=k")) == Lines{"the gold key at [3.5, 0.5] cannot be reached"});
    CHECK(mistakes_of(corridor("SGkX")) ==
          Lines{"the gold key at [2.5, 0.5] cannot be reached, and no gold key is found before the "
                "door at [1, 0]",
                "the exit at [3, 0] cannot be reached, and no gold key is found before the door at "
                "[1, 0]"});

    Map barred = corridor("S...X");
    barred.sprites.push_back({.position = {2.5F, 0.5F}, .solid = true});
    CHECK(mistakes_of(barred).size() == 1);

    Map carried = corridor("S.gG.X");
    carried.enemies[0].drops = pickup_named("gold-key");
    CHECK(mistakes_of(carried).empty());
    carried.enemies[0].difficulty = Difficulty::normal;
    CHECK_THAT(mistakes_of(carried).at(0), ContainsSubstring("on easy, the exit"));
}

} // namespace
} // namespace raywire::test
