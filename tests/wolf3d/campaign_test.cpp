// How levels end, and how they follow each other.
#include "common/world/campaign.hpp"
#include "tests/support/error_of.hpp"
#include "tests/wolf3d/converted.hpp"

namespace raywire::test {
namespace {

using wolf3d::Edition;
using Exits = std::vector<Exit>;
using Routes = std::vector<wolf3d::SecretRoute>;

DrawnLevel ordinary() {
    return {{"S.E"}};
}

DrawnLevel with_secret_exit() {
    return {{"E,S.E"}};
}

/// `B` is Doctor Schabbs, whose death ends the level.
Converted with_final_boss(const std::vector<std::string>& rows) {
    return converted({rows, {{'B', {room, 196}}}});
}

TEST_CASE("an elevator's wall is an exit from the east or west, and only where one can get") {
    const Converted result = converted({{"##E###", "S|.Eo.", "##E#.E"}});
    CHECK(result.map().exits == Exits{{{1, 3}}});
    CHECK(result.wall_at({1, 3}) == "exit");
    CHECK(result.wall_at({0, 2}) == "steel-panel");
}

TEST_CASE("an exit behind a lock counts only if its key can be found") {
    CHECK(converted({{"k?SGvV.E"}}).map().exits.size() == 1);
    CHECK(converted({{"gSGk.E"}}).map().exits.empty());
}

TEST_CASE("the first victory tiles on the way, and the spear, become exits") {
    CHECK(converted({{"S.ww", "..ww"}, {{'w', {room, 99}}}}).map().exits ==
          Exits{{{0, 2}}, {{1, 2}}});
    CHECK(converted({{"S.s"}, {{'s', {room, 74}}}}, Edition::spear_of_destiny).map().exits ==
          Exits{{{0, 2}}});
}

TEST_CASE("a boss whose death ends the level drops the key to a new exit, behind a new door") {
    // The wall to his south is nearer, but the corridor would be beside that exit.
    const Map map = with_final_boss({"..B.##", ".#####", ".#####", "S...##"}).map();
    CHECK(map.enemies.at(0).drops == pickup_named("gold-key"));
    CHECK(map.grid.doors() == std::vector<Door>{{{0, 4}, Axis::y}});
    CHECK(map.grid.tile({0, 4}).lock == Lock::gold);
    CHECK(map.exits == Exits{{{0, 5}}});
    CHECK_THAT(map.briefing, ContainsSubstring("boss carries a key"));
}

TEST_CASE("the boss's key is one that nothing else in the level has") {
    const Map map = with_final_boss({"SkGvV.B##"}).map();
    CHECK(map.enemies.at(0).drops == pickup_named("silver-key"));
    CHECK(map.grid.tile({0, 7}).lock == Lock::silver);
    CHECK(map.grid.tile({0, 4}).lock == Lock::gold);
    CHECK(map.pickups.at(1).kind == pickup_named("gold-key"));
}

TEST_CASE("a level with no room for an exit ends with the last enemy that can be reached") {
    const Converted result = with_final_boss({"S.Bog"});
    CHECK(result.map().exits.empty());
    CHECK(result.map().enemies.size() == 1);
    CHECK_THAT(result.notes.remarks.at(0), ContainsSubstring("ends with its last enemy"));
}

TEST_CASE("a level keeps no more exits than a map may have") {
    DrawnLevel level{std::vector<std::string>(150, "E.E")};
    level.rows[0] = "ESE";
    CHECK(converted(level).notes.left_out == Counts{{"exit past a level's limit of 256", 44}});
}

TEST_CASE("a secret exit leads to the tenth level of its episode, if there is one") {
    const Converted result({{1, with_secret_exit()},
                            {3, with_secret_exit()},
                            {10, with_secret_exit()},
                            {11, with_secret_exit()},
                            {30, ordinary()}});
    CHECK(result.levels.at(1).exits == Exits{{{0, 0}, true}, {{0, 4}, false}});
    CHECK(result.levels.at(11).exits == Exits{{{0, 0}, false}, {{0, 4}, false}});
    CHECK(result.notes.approximated == Counts{{"secret exit to no level, as an ordinary one", 2}});
    CHECK(campaign_text(result) ==
          "title: \"Wolfenstein 3D\"\n"
          "levels:\n"
          "  - 01.yaml\n  - 03.yaml\n  - 10.yaml\n  - 11.yaml\n  - 30.yaml\n"
          "secret_levels:\n"
          "  - {level: 10.yaml, from: 01.yaml}\n"
          "  - {level: 10.yaml, from: 03.yaml}\n");
    CHECK(read_campaign(campaign_text(result), "c").value().campaign.levels.size() == 5);
}

TEST_CASE("in Spear of Destiny the secret exits of levels 4 and 12 lead to 19 and 20") {
    const Converted result({{4, with_secret_exit()},
                            {5, with_secret_exit()},
                            {10, ordinary()},
                            {12, with_secret_exit()},
                            {19, ordinary()},
                            {20, ordinary()}},
                           Edition::spear_of_destiny);
    CHECK(result.secret_routes == Routes{{19, 4}, {20, 12}});
}

TEST_CASE("the last level of Spear of Destiny, which starts with the gold key, needs none") {
    const DrawnLevel locked_in{{"gSG.E"}};
    const Converted result({{18, locked_in}, {21, locked_in}}, Edition::spear_of_destiny);
    CHECK(result.levels.at(18).exits.empty());
    CHECK(result.levels.at(21).exits.size() == 1);
    CHECK(result.levels.at(21).grid.tile({0, 2}).lock == Lock::none);
}

TEST_CASE("a level that cannot be played is left out with a remark, and adds to no count") {
    const DrawnLevel empty{{"S.x"}, {{'x', {room, 224}}}};
    const Converted result({{1, {{"g.E"}}}, {2, empty}, {3, {.rows = {"S.E"}, .name = ""}}});
    CHECK(result.levels.size() == 1);
    CHECK(result.map().title == "Level 3");
    CHECK(result.notes.left_out.empty());
    CHECK(result.notes.remarks ==
          std::vector<std::string>{
              "level 1 is left out, since it has no start",
              "level 2 is left out, since neither an exit nor an enemy can be reached"});
    CHECK_THAT(error_of([&] { converted(empty); }), ContainsSubstring("no level in MAPTEMP has"));
}

} // namespace
} // namespace raywire::test
