#include "server/game/capture_the_flag.hpp"

#include "asset_loader/map_loader.hpp"
#include "common/generate/generate.hpp"
#include "server/bots/bot_pool.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"

namespace raywire::test {
namespace {

const Point red_base = at(2.5F, 4.5F);
const Point blue_base = at(37.5F, 4.5F);
const Point midfield = at(20.5F, 4.5F);

Map flag_field() {
    Map map = ascii_map(std::vector<std::string>(40, std::string(9, '.')));
    map.pickups = {{{0.5F, 0.5F}, pickup_named("health")}};
    map.flags = {{red_base.in_cells(), Team::red}, {blue_base.in_cells(), Team::blue}};
    return map;
}

/// One player a side, who move only when they are put somewhere.
struct FlagMatch {
    explicit FlagMatch(const Map& map = flag_field(), Mode mode = Mode::ctf)
        : match(level_of(map), {.mode = mode, .frag_limit = 1, .capture_limit = 2}, 1), red(add()),
          blue(add()) {}

    Player& add(bool bot = false) {
        Player& player = match.add_player("", bot);
        match.enter(player, false);
        return player;
    }

    void wait(Ticks time) {
        for (Ticks waited{0}; waited < time; ++waited) {
            match.begin_tick();
            match.end_tick();
            for (const FlagEvent& event : match.arena().flag_events) {
                actions.push_back(event.action);
            }
        }
    }

    void put(Player& player, Point place) {
        player.position = place;
        wait(Ticks{1});
    }

    /// Blue shoots red, who is at `place`.
    void kill_red_at(Point place) {
        red.position = place;
        red.health = 1;
        red.shield_until = {};
        blue.arsenal = {};
        blue.position = place - Point{cells(2), 0};
        match.begin_tick();
        match.run(blue, {.fire = true, .seen_at = match.arena().tick});
        match.end_tick();
        REQUIRE_FALSE(red.alive());
    }

    const Flag& flag(Team team) const { return match.arena().flags.at(side_of(team)); }
    Goal goal_of(const Player& bot) const {
        return match.mode().goal_for(match.arena(), bot).value();
    }

    Match match;
    Player& red;
    Player& blue;
    std::vector<FlagAction> actions;
};

TEST_CASE("the other team's flag, brought to one's own, is a capture, and two of them win") {
    FlagMatch game;
    game.put(game.red, red_base);
    CHECK(game.actions.empty());
    for (const int captures : {1, 2}) {
        CHECK_FALSE(game.match.arena().over);
        game.put(game.red, blue_base);
        game.put(game.red, midfield);
        CHECK(game.flag(Team::blue).position == midfield);
        game.put(game.red, red_base);
        CHECK(game.match.arena().score_of(Team::red) == captures);
        CHECK(game.flag(Team::blue).position == blue_base);
    }
    using enum FlagAction;
    CHECK(game.actions == std::vector{taken, captured, taken, captured});
    CHECK(game.red.captures == 2);
    CHECK(game.match.arena().over);

    game.match.restart();
    CHECK(game.match.arena().flags.size() == 2);
    CHECK(game.match.arena().score_of(Team::red) + game.red.captures == 0);
}

TEST_CASE("nobody scores while their own flag is away") {
    FlagMatch game;
    game.put(game.blue, red_base);
    game.put(game.blue, midfield);
    game.put(game.red, blue_base);
    game.put(game.red, red_base);
    CHECK(game.match.arena().score_of(Team::red) == 0);
    CHECK(game.flag(Team::blue).state == FlagState::carried);
}

TEST_CASE("a carrier's death drops the flag and scores no point, and a touch or 20 s return it") {
    FlagMatch game;
    game.put(game.red, blue_base);
    game.kill_red_at(midfield);
    CHECK(game.flag(Team::blue).position == midfield);
    CHECK(game.blue.frags == 1);
    CHECK(game.match.arena().score_of(Team::blue) == 0);
    CHECK_FALSE(game.match.arena().over);

    game.wait(Ticks{20 * ticks_per_second - 1});
    CHECK(game.flag(Team::blue).state == FlagState::dropped);
    game.wait(Ticks{1});
    CHECK(game.flag(Team::blue).state == FlagState::home);

    game.put(game.red, blue_base);
    game.kill_red_at(midfield);
    game.put(game.blue, midfield);
    CHECK(game.flag(Team::blue).position == blue_base);
}

TEST_CASE("a carrier who leaves drops the flag, and the next to have their id does not hold it") {
    FlagMatch game;
    game.put(game.red, blue_base);
    game.put(game.red, midfield);
    game.match.remove_player(game.red.id);
    game.add();
    game.wait(Ticks{1});
    CHECK(game.flag(Team::blue).state == FlagState::dropped);
    CHECK(game.flag(Team::blue).position == midfield);
    CHECK(game.actions.back() == FlagAction::dropped);
}

TEST_CASE("each team spawns at its own spawns, or else on its own side") {
    Map map = flag_field();
    SECTION("its own, even beside the other's flag") {
        map.spawns = {
            {{1.5F, 1.5F}, 0, Team::blue}, {{20.5F, 1.5F}}, {{38.5F, 1.5F}, 0, Team::red}};
        const FlagMatch game(map, GENERATE(Mode::ctf, Mode::teams));
        CHECK(game.red.position == at(38.5F, 1.5F));
        CHECK(game.blue.position == at(1.5F, 1.5F));
    }
    SECTION("its side") {
        FlagMatch game(map);
        for (int i = 0; i < 6; ++i) {
            const Player& player = game.add();
            CHECK(within(player.position, game.flag(player.team).base, cells(12)));
        }
    }
}

TEST_CASE("a map without flags gets them far apart, in the open, and opposite each other") {
    const FlagMatch game(ascii_map(std::vector<std::string>(20, std::string(9, '.'))));
    const Cell red = game.flag(Team::red).base.cell();
    CHECK((red == Cell(1, 1) || red == Cell(18, 7)));
    CHECK(red + game.flag(Team::blue).base.cell() == Cell(19, 8));
}

TEST_CASE("capture the flag starts on the smallest maps, and with flags that no way joins") {
    Map map = ascii_map(GENERATE(values<std::vector<std::string>>({{"."}, {".."}, {".#."}})));
    if (map.grid.size().y == 3) {
        map.flags = {{{0.5F, 0.5F}, Team::red}, {{0.5F, 2.5F}, Team::blue}};
    }
    Match match(level_of(map), {.mode = Mode::ctf}, 1);
    BotPool bots(1);
    bots.resize(match, 4);
    for (int tick = 0; tick < 300; ++tick) {
        match.begin_tick();
        bots.play(match, Skill::normal);
        match.end_tick();
    }
    CHECK(match.arena().flags.size() == 2);
}

TEST_CASE("bots attack, defend, escort, carry home and return") {
    FlagMatch game;
    std::vector<Player*> reds;
    while (reds.size() < 2) {
        if (Player& bot = game.add(true); bot.team == Team::red) {
            reds.push_back(&bot);
        }
    }
    Player& attacker = *reds[0];
    const Player& defender = *reds[1];
    game.put(attacker, at(30.5F, 1.5F));
    CHECK(game.goal_of(attacker).place == blue_base);
    CHECK(game.goal_of(defender).place == red_base);

    SECTION("escort") {
        game.put(game.red, blue_base);
        game.put(game.red, midfield);
        CHECK(game.goal_of(attacker).place == midfield);
        CHECK(game.goal_of(attacker).range > 0);
        CHECK(game.goal_of(defender).place == red_base);
    }
    SECTION("carry home") {
        game.put(attacker, blue_base);
        CHECK(game.goal_of(attacker).place == red_base);
        CHECK(game.goal_of(attacker).urgent);
    }
    SECTION("return") {
        game.put(game.blue, red_base);
        game.put(game.blue, at(10.5F, 4.5F));
        CHECK(game.goal_of(defender).place == at(10.5F, 4.5F));
        CHECK(game.goal_of(attacker).place == blue_base);
    }
}

TEST_CASE("eight bots capture at least three times in ten minutes, and return flags too") {
    const auto seed = GENERATE(0, 1, 2, 3);
    const Map map = seed == 0 ? load_map("twin-keeps").bundle.map : generate_arena(seed, 34);
    Match match(level_of(map), {.mode = Mode::ctf, .capture_limit = 0}, seed);
    BotPool bots(seed);
    bots.resize(match, 8);
    std::map<FlagAction, int> done;
    while (!match.arena().over) {
        match.begin_tick();
        bots.play(match, Skill::normal);
        match.end_tick();
        for (const FlagEvent& event : match.arena().flag_events) {
            done[event.action] += event.player ? 1 : 0;
        }
    }
    CAPTURE(seed);
    CHECK(done[FlagAction::captured] >= 3);
    CHECK(done[FlagAction::returned] >= 3);
}

} // namespace
} // namespace raywire::test
