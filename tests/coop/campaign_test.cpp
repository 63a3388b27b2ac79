// The files of co-op: a level's keys, a campaign's list, and what is bundled or generated.
#include "asset_loader/map_art.hpp"
#include "asset_loader/map_loader.hpp"
#include "common/generate/generate.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "platform/files.hpp"
#include "server/bots/bot_pool.hpp"
#include "server/game/walkthrough.hpp"
#include "tests/coop/coop.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire::test {
namespace {

using namespace std::chrono_literals;

const std::string plain_level =
    "map: {width: 3, height: 2, content: [[0, 1], [0, 1], [1, 1]]}\nspawns: [{x: 0.5, y: 0.5}]\n";
const std::string fixture_campaign = RAYWIRE_SOURCE_DIR "/tests/fixtures/campaign-1/campaign.yaml";

bool bots_finish(MapBundle bundle, int count) {
    Match match(std::make_shared<Level>(std::move(bundle)), {.mode = Mode::coop}, 1);
    BotPool bots(2);
    bots.resize(match, count);
    while (!match.arena().over && match.arena().tick < 15min) {
        match.begin_tick();
        bots.play(match, Skill::normal);
        match.end_tick();
    }
    return match.arena().over;
}

TEST_CASE("a campaign and its co-op keys, as first written, still read whole and write back") {
    const MapBundle bundle = load_map(fixture_campaign + "#2").bundle;
    const Map& map = bundle.map;
    CHECK(bundle.chapter.value().campaign.title == "Fixture");
    CHECK(bundle.chapter.value().is_last());
    CHECK(map.briefing == "Find the way out.");
    CHECK(map.debriefing == "Out!");
    CHECK(map.music == Music::night);
    CHECK(map.grid.tile({3, 1}).lock == Lock::gold);
    CHECK(map.grid.tile({5, 1}).lock == Lock::silver);
    CHECK(map.secrets == std::vector<Cell>{{1, 3}});
    CHECK(map.exits == std::vector{Exit{.cell = {7, 1}}});
    CHECK(map.textures
              .at(static_cast<std::size_t>(std::get<TextureId>(map.grid.tile({7, 1}).storeys[0])))
              .image.name == "exit");
    REQUIRE(map.enemies.size() == 3);
    CHECK(map.enemies[1] == EnemySpawn{{4.5F, 1.5F},
                                       90,
                                       enemy_named("gunner"),
                                       Difficulty::easy,
                                       true,
                                       pickup_named("silver-key"),
                                       {{4.5F, 2.5F}}});
    CHECK(map.enemies[2].difficulty == Difficulty::hard);
    CHECK(read_map(write_map(map), "written").map == map);
}

TEST_CASE("a mistake in a co-op key is named with its line") {
    const auto [more, cause] = GENERATE(table<std::string, std::string>({
        {"enemies: [{x: 0.5, y: 1.5, kind: guard}]", "the enemy at [0.5, 1.5] is inside a wall"},
        {"enemies: [{x: 0.5, y: 0.5, kind: gaurd}]", "guard"},
        {"enemies: [{x: 0.5, y: 0.5, kind: guard, patrol: [[9, 9]]}]",
         "point at [9, 9] is outside"},
        {"secrets: [{x: 1, y: 0}]", "the secret at [1, 0] is not in a wall"},
        {"secrets: [{x: -1, y: 0}]", "is outside the 3x2 map"},
        {"secrets: [{x: 2, y: 0}]\nexits: [{x: 2, y: 0}]", "is also an exit"},
        {"secrets: [{x: 2, y: 0}]\ntiles: {1: {wall: 0, height: 0.5}}", "at least 1 high"},
        {"secrets: [[2, 0]]", "`secrets`"},
        {"enemies: {x: 0.5, y: 0.5, kind: guard}", "must be a list"},
        {"exits: [{x: 1, y: 0}]", "this exit is not in a wall"},
        {"tiles: {12: {wall: 0, lock: gold}}", "a `lock` needs a `door`"},
        {"doors: [{x: 1, y: 0, lock: bronze}]", "silver"},
    }));
    const std::string text = plain_level + more;
    CHECK_THAT(error_of([&text] { read_map(text, "m.yaml"); }),
               ContainsSubstring("m.yaml:3: ") && ContainsSubstring(cause));
}

TEST_CASE("a note under a key that release 1 passed over is still only a warning") {
    const std::string note =
        GENERATE("secrets: 3", "enemies: [guards, dogs]", "exits: north", "flags: [night]",
                 "endless: no", "briefing: [run, hide]", "debriefing: {won: yes}");
    CAPTURE(note);
    const MapReading reading = read_map(plain_level + note, "m.yaml");
    CHECK(reading.map == read_map(plain_level, "m.yaml").map);
    REQUIRE(reading.warnings.size() == 1);
    CHECK_THAT(reading.warnings[0],
               StartsWith("m.yaml:3: `" + note.substr(0, note.find(':')) + "` is ignored"));
}

TEST_CASE("music that the game lacks is only a warning") {
    const MapReading reading = read_map(plain_level + "music: theme.ogg", "m.yaml");
    CHECK_FALSE(reading.map.music);
    CHECK_THAT(reading.warnings.at(0), ContainsSubstring("m.yaml:3: `music` is ignored"));
}

TEST_CASE(
    "a campaign is refused at once for a level that is missing, outside its folder or cannot end") {
    const ScratchFolder folder;
    const std::string file = (folder / "in" / "c.yaml").string();
    write_file(folder / "outside.yaml", plain_level + "exits: [{x: 2, y: 0}]");
    write_file(folder / "in" / "a.yaml", plain_level + "exits: [{x: 2, y: 0}]");
    write_file(folder / "in" / "arena.yaml", plain_level);
    const auto error_for = [&](const std::string& levels, const std::string& number = "") {
        write_file(file, "levels: " + levels);
        return error_of([&] { load_map(file + number); });
    };
    CHECK(error_for("[a, a.yaml]", "#2") == "no error");
    CHECK(error_for(R"([A, A.YAML, .\a.yaml])", "#2") == "no error");
    CHECK_THAT(error_for("[a]", "#2"),
               ContainsSubstring("there is no level 2, since its levels are 1 to 1"));
    const std::string branching = "[a, a.yaml, ./a]\nsecret_levels: ";
    CHECK(error_for(branching + "[{level: ./a, from: a}, {level: ./a, from: a.yaml}]") ==
          "no error");
    CHECK(load_map(file).bundle.chapter.value().campaign.level_after(1, true) == 2);
    CHECK_THAT(error_for(branching + "[{level: b, from: a}]"),
               ContainsSubstring("one of `levels`"));
    CHECK_THAT(error_for(branching + "[{level: a, from: ./a}]"),
               ContainsSubstring("the first one"));
    CHECK_THAT(error_for(branching + "[{level: ./a, from: a.yaml}, {level: a.yaml, from: ./a}]"),
               ContainsSubstring("a secret level itself"));
    CHECK_THAT(error_for("[]"), ContainsSubstring("at least one map file"));
    CHECK_THAT(error_for("[a, b]"), ContainsSubstring("level 2, `b`, is no map file"));
    CHECK_THAT(error_for("[../outside.yaml]"),
               ContainsSubstring("in the campaign's folder or below it: it leaves"));
    CHECK_THAT(error_for("[arena]"), ContainsSubstring("needs `exits` or `enemies`"));
    CHECK_THAT(error_of([] { load_map("duel#2"); }), ContainsSubstring("it is not a campaign"));
}

TEST_CASE("each level of the bundled campaign is sound, and one bot finishes it, as do four") {
    const int number = GENERATE(range(1, 7));
    CAPTURE(number);
    const LoadedMap loaded = load_map("campaign#" + std::to_string(number));
    const Map& map = loaded.bundle.map;
    CHECK(loaded.bundle.chapter.value().is_last() == (number == 6));
    CHECK(loaded.warnings.empty());
    CHECK(decode_art(loaded.bundle).textures.size() == map.textures.size());
    const Walkthrough walkthrough = walk_through(*level_of(map));
    CHECK(walkthrough.mistakes.empty());
    CHECK(walkthrough.warnings.empty());
    CHECK(map.secrets.size() >= 3);

    Raid standing(map, {.mode = Mode::coop, .difficulty = Difficulty::hard});
    standing.run(60s);
    CHECK(std::ranges::none_of(standing.arena.enemies, &Enemy::has_woken));
    CHECK(bots_finish(loaded.bundle, 1));
    CHECK(bots_finish(loaded.bundle, 4));
}

TEST_CASE("one bot finishes each of 100 dungeons, as do four") {
    const int seed = GENERATE(range(1, 101));
    CAPTURE(seed);
    const Map map = generate_dungeon(seed, usual_dungeon_size);
    CHECK(walk_through(*level_of(map)).mistakes.empty());
    CHECK(bots_finish({"dungeon", map}, 1));
    CHECK(bots_finish({"dungeon", map}, 4));
}

} // namespace
} // namespace raywire::test
