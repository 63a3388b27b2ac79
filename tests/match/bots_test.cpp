#include "asset_loader/map_loader.hpp"
#include "common/generate/generate.hpp"
#include "server/bots/bot_pool.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"

#include <set>

using namespace raywire;
using namespace raywire::test;

namespace {

struct Brawl {
    Brawl(SharedLevel level, int count, std::uint64_t seed = 1, Mode mode = Mode::deathmatch)
        : match(std::move(level), {.mode = mode, .frag_limit = 0}, seed), bots(seed) {
        bots.resize(match, count);
    }
    void tick(Skill skill = Skill::normal) {
        match.begin_tick();
        bots.play(match, skill);
        match.end_tick();
    }
    Player& bot() { return match.player_with(PlayerId{0}); }

    Match match;
    BotPool bots;
};

const std::vector<std::string> hall(16, std::string(9, '.'));

} // namespace

TEST_CASE("eight bots arm themselves and fight on every bundled map") {
    for (const std::string& name : bundled_maps()) {
        Brawl brawl(std::make_shared<Level>(load_map(name).bundle), 8);
        std::set<Weapon> deadly;
        int kills = 0;
        for (int tick = 0; tick < 90 * ticks_per_second; ++tick) {
            brawl.tick();
            for (const Kill& kill : brawl.match.arena().kills) {
                deadly.insert(kill.weapon);
                kills += kill.killer != kill.victim ? 1 : 0;
            }
        }
        CAPTURE(name);
        CHECK(kills >= 8);
        CHECK(deadly.size() >= 2);
    }
}

TEST_CASE("a bot finds its way through doors and round a spiral to a weapon") {
    Map map =
        ascii_map({"S......", "#####D#", "...#...", ".#.#.##", ".#.#...", ".####D#", "......."});
    map.pickups = {{{4.5F, 2.5F}, pickup_named("launcher")}};
    Brawl brawl(level_of(map), 1);
    for (int tick = 0; tick < 12 * ticks_per_second; ++tick) {
        brawl.tick();
    }
    CHECK(brawl.bot().arsenal.has(weapon_named("launcher")));
}

TEST_CASE("a lone bot roams most of a cluttered map without getting stuck") {
    const auto seed = GENERATE(1, 2, 3);
    Brawl brawl(level_of(scattered_map({15, 15}, 0.25F, seed, 0.03F)), 1, seed, Mode::explore);
    float walked = 0;
    brawl.tick();
    for (int tick = 0; tick < 60 * ticks_per_second; ++tick) {
        const Point before = brawl.bot().position;
        brawl.tick();
        walked += static_cast<float>(length(brawl.bot().position - before)) / cell_size;
    }
    CHECK(walked > 0.8 * 60 * 3.5);
}

TEST_CASE("a bot senses no one behind its back or behind a wall") {
    Brawl brawl(drawn_level({".......", ".......", "...#...", "......."}), 1);
    Player& person = brawl.match.add_player("person", false);
    brawl.match.enter(person, false);
    brawl.tick();
    const auto sees_person_at = [&](Point place) {
        brawl.bot().position = at(1.5F, 3.5F);
        brawl.bot().heading = {};
        person.position = place;
        brawl.match.begin_tick();
        return sense(brawl.match.arena(), brawl.bot(), std::nullopt).enemy.has_value();
    };
    CHECK(sees_person_at(at(3.5F, 6.0F)));
    CHECK_FALSE(sees_person_at(at(3.5F, 3.5F)));
    CHECK_FALSE(sees_person_at(at(0.5F, 3.5F)));
}

TEST_CASE("a bot sees 32 cells to the tick, and twice as far whom it is watching") {
    const std::string row(70, '.');
    Brawl brawl(drawn_level({row, row, row}), 1);
    Player& person = brawl.match.add_player("person", false);
    brawl.match.enter(person, false);
    brawl.tick();
    const auto sees_step = [&](float from, float to, std::optional<ActorId> watched) {
        brawl.bot().position = at(1.5F, 1.5F);
        brawl.bot().heading = Angle::toward(at(0, 1));
        person.position = at(1.5F, 1.5F + from);
        brawl.match.begin_tick();
        person.position = at(1.5F, 1.5F + to);
        return sense(brawl.match.arena(), brawl.bot(), watched).enemy.has_value();
    };
    CHECK(sees_step(32.1F, 31.9F, std::nullopt));
    CHECK_FALSE(sees_step(31.9F, 32.1F, std::nullopt));
    CHECK(sees_step(64.1F, 63.9F, person.id));
    CHECK_FALSE(sees_step(63.9F, 64.1F, person.id));
}

TEST_CASE("better bots react sooner and miss less, and none is superhuman") {
    struct Record {
        Ticks quickest = Ticks::max();
        int shots = 0;
        int hits = 0;
    };
    const auto trial = [](Skill skill) {
        Record record;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Map map = ascii_map(hall);
            map.pickups = {{{0.5F, 0.5F}, pickup_named("health")}};
            Brawl brawl(level_of(map), 1, seed);
            brawl.tick(skill);
            Player& person = brawl.match.add_player("person", false);
            brawl.match.enter(person, false);
            person.shield_until = {};
            person.position = at(12.5F, 4.5F);
            person.history.fill(person.position);
            for (Ticks waited{0}; waited < Ticks{300}; ++waited) {
                person.health = full_health;
                brawl.bot().position = at(2.5F, 4.5F);
                brawl.bot().heading =
                    waited < reflexes_of(skill).reaction ? Angle{} : brawl.bot().heading;
                const int ammo = brawl.bot().arsenal.ammo[0];
                brawl.tick(skill);
                if (brawl.bot().arsenal.ammo[0] < ammo) {
                    record.quickest = std::min(record.quickest, waited);
                    ++record.shots;
                    record.hits += person.health < full_health ? 1 : 0;
                }
            }
        }
        return record;
    };
    const Record easy = trial(Skill::easy);
    const Record normal = trial(Skill::normal);
    const Record hard = trial(Skill::hard);
    CHECK(hard.quickest >= std::chrono::milliseconds{200});
    CHECK(normal.quickest > hard.quickest);
    CHECK(easy.quickest > normal.quickest);
    CHECK(hard.hits < hard.shots);
    CHECK(hard.hits * normal.shots > normal.hits * hard.shots);
    CHECK(normal.hits * easy.shots > easy.hits * normal.shots);
}

TEST_CASE("on a generated arena each weapon takes between 5% and 45% of eight bots' frags") {
    const auto [seed, size] =
        GENERATE(table<int, int>({{1, 34}, {2, 34}, {3, 34}, {4, 16}, {5, 48}}));
    Brawl brawl(level_of(generate_arena(seed, size)), 8, seed);
    std::map<Weapon, double> frags;
    double total = 0;
    while (!brawl.match.arena().over) {
        brawl.tick();
        for (const Kill& kill : brawl.match.arena().kills) {
            frags[kill.weapon] += kill.killer != kill.victim ? 1 : 0;
            total += kill.killer != kill.victim ? 1 : 0;
        }
    }
    for (const Weapon weapon : all_weapons) {
        CAPTURE(seed, size, item_of(weapon).name);
        CHECK(frags[weapon] / total == Approx(0.25).margin(0.2));
    }
}
