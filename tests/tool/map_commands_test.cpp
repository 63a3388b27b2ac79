#include "common/media/image.hpp"
#include "platform/files.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"

#include <nlohmann/json.hpp>

namespace raywire {
namespace {

using test::Outcome;
using test::run_tool;

struct Tool {
    /// Two rows of three, with a red wall at x = 0, y = 2 and a spawn at x = 1, y = 0.
    std::string map(const std::string& more = "") const {
        write_file(folder / "m.yaml",
                   "map: {width: 2, height: 3, content: [[0, 0, 12], [0, 0, 0]]}\n"
                   "tiles: {12: {wall: [1, 0, 0]}}\n"
                   "spawns: [{x: 1.5, y: 0.5}]\n"
                   "initial: {pos: [1.5, 2.5], dir: [1, 0]}\n" +
                       more);
        return folder / "m.yaml";
    }

    test::ScratchFolder folder;
};

} // namespace

TEST_CASE_METHOD(Tool, "check prints co-op's keys, and fails where the exit cannot be reached") {
    const std::string quest =
        "enemies: [{x: 0.5, y: 0.5, angle: 90, kind: guard}]\nexits: [{x: 0, y: 2}]\n";
    const Outcome sound = run_tool({"check", map(quest), "--json"});
    CHECK(sound.exit_code == 0);
    CHECK(nlohmann::json::parse(sound.output)["enemies"] ==
          nlohmann::json::parse(R"([{"x": 0.5, "y": 0.5, "angle": 90, "kind": "guard"}])"));

    const Outcome locked = run_tool(
        {"check", map(quest + "doors: [{x: 0, y: 1, lock: gold}, {x: 1, y: 1, lock: gold}]")});
    CHECK(locked.exit_code == 1);
    CHECK_THAT(locked.errors,
               ContainsSubstring("m.yaml: the exit at [0, 2] cannot be reached, and no gold key"));
}

TEST_CASE_METHOD(Tool, "playtest reports each level of a campaign, and of a generated dungeon") {
    const auto levels_of = [](const std::string& map, const std::string& minutes) {
        return nlohmann::json::parse(
            run_tool({"playtest", map, "--bots", "1", "--minutes", minutes, "--json"})
                .output)["levels"];
    };
    const auto campaign = levels_of("campaign", "15");
    REQUIRE(campaign.size() == 6);
    CHECK(campaign[5]["name"] == "06-warden");
    CHECK(campaign[5]["finished"] == true);
    CHECK(campaign[5]["kills"] > 10);

    REQUIRE(run_tool({"generate", "dungeon", "--seed", "3", "-o", folder / "d.yaml"}).exit_code ==
            0);
    const auto hurried = levels_of(folder / "d.yaml", "0.1");
    CHECK(hurried.at(0)["finished"] == false);
    CHECK(hurried.at(0)["seconds"] == 6);
}

TEST_CASE_METHOD(Tool, "check exits with 0 despite a warning, 1 on a mistake and 2 on bad usage") {
    const Outcome warned = run_tool({"check", map("sprits: []")});
    CHECK(warned.exit_code == 0);
    CHECK_THAT(warned.output, ContainsSubstring("ok, 2x3 cells, 1 spawn"));
    CHECK_THAT(warned.errors, ContainsSubstring("m.yaml:5: unknown key `sprits`") &&
                                  ContainsSubstring("`sprites`"));

    const Outcome refused = run_tool({"check", map("eye_height: .nan"), "--json"});
    CHECK(refused.exit_code == 1);
    CHECK(refused.output.empty());
    CHECK_THAT(refused.errors, ContainsSubstring("m.yaml:5: `eye_height`"));

    CHECK(run_tool({"check", folder / "missing.yaml"}).exit_code == 1);
    CHECK(run_tool({"check"}).exit_code == 2);
    CHECK(run_tool({}).exit_code == 2);
}

TEST_CASE_METHOD(Tool, "an endless map is checked, previewed and playtested") {
    const auto json = nlohmann::json::parse(run_tool({"check", "endless", "--json"}).output);
    CHECK(json.at("endless") == nlohmann::json{{"kind", "city"}, {"seed", 7}});
    CHECK(!json.contains("tiles"));
    CHECK(run_tool({"preview", "endless", "-o", folder / "plan.png"}).exit_code == 0);
    CHECK(decode_image(read_file(folder / "plan.png", 16 << 20)).width == 1024);
    const Outcome played =
        run_tool({"playtest", "endless", "--minutes", "1", "--json", "-o", folder / "heat.png"});
    CHECK(nlohmann::json::parse(played.output).at("frags") > 5);
    CHECK_THAT(run_tool({"playtest", "endless", "--mode", "ctf"}).errors,
               ContainsSubstring("no bases for flags"));
}

TEST_CASE_METHOD(Tool, "check --json prints the same JSON for equal maps, and it is itself a map") {
    const std::string json = run_tool({"check", map("title: '007'"), "--json"}).output;
    const auto parsed = nlohmann::json::parse(json);
    CHECK(parsed.at("title") == "007");
    CHECK(parsed.at("map").at("content").dump() == "[[0,0,12],[0,0,0]]");
    write_file(folder / "again.json", json);
    CHECK(run_tool({"check", folder / "again.json", "--json"}).output == json);
}

TEST_CASE_METHOD(Tool, "preview draws x down the page, and marks spawns, doors and sprites") {
    const std::string path = map("doors: [{x: 0, y: 1}]\nsprites: [{x: 0.5, y: 0.5, texture: 8}]");
    REQUIRE(run_tool({"preview", path, "-o", folder / "p.png"}).exit_code == 0);
    const Image picture = decode_image(read_file(folder / "p.png", 1 << 20));
    const int cell = picture.height / 2;
    REQUIRE(picture.width == 3 * cell);
    const auto middle = [&](int x, int y) {
        return picture.at(y * cell + cell / 2, x * cell + cell / 2);
    };
    const auto is_mostly = [](int channel, int second, int third) {
        return channel > second + 40 && channel > third + 40;
    };
    CHECK(is_mostly(middle(0, 2).r, middle(0, 2).g, middle(0, 2).b));
    CHECK(is_mostly(middle(0, 1).r, middle(0, 1).g, middle(0, 1).b));
    CHECK(is_mostly(middle(1, 0).g, middle(1, 0).r, middle(1, 0).b));
    CHECK(is_mostly(middle(0, 0).b, middle(0, 0).r, middle(0, 0).g));
}

TEST_CASE_METHOD(Tool,
                 "generate writes a map that check accepts, with the hour and snow asked for") {
    const std::string path = folder / "new/city.yaml";
    REQUIRE(run_tool({"generate", "city", "--size", "030", "--hour", "22", "--snow", "-o", path})
                .exit_code == 0);
    const auto city = nlohmann::json::parse(run_tool({"check", path, "--json"}).output);
    CHECK(city.at("map").at("width") == 30);
    CHECK(city.at("day").at("hour") == 22);
    CHECK(city.at("weather").at("snow") == 1);
}

TEST_CASE_METHOD(Tool,
                 "playtest repeats for a seed, and its heat map is hot only where bots can be") {
    // The right room is walled off.
    write_file(folder / "m.yaml",
               "map: {width: 3, height: 8, content: [[0, 0, 0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 1, 0, "
               "0, 0], [0, 0, 0, 0, 1, 0, 0, 0]], floor: [0, 0, 0]}\n"
               "initial: {pos: [1.5, 1.5], dir: [1, 0]}\n");
    const auto play = [this](const std::string& seed) {
        return run_tool({"playtest", folder / "m.yaml", "--bots", "3", "--minutes", "1", "--seed",
                         seed, "--json", "-o", folder / "heat.png"})
            .output;
    };
    const std::string first = play("1");
    CHECK(play("2") != first);
    CHECK(play("1") == first);

    const auto report = nlohmann::json::parse(first);
    int frags = 0;
    for (const int count : report.at("frags_by_weapon")) {
        frags += count;
    }
    CHECK(frags > 5);
    CHECK(report.at("frags") == frags);

    const Image heat = decode_image(read_file(folder / "heat.png", 1 << 20));
    const int cell = heat.height / 3;
    CHECK(heat.at(2 * cell, cell * 3 / 2).r > 100);
    CHECK(heat.at(7 * cell, cell * 3 / 2).r < 20);
}

TEST_CASE_METHOD(Tool, "playtest refuses flags that make no sense") {
    const std::string flag = GENERATE("--mode=golf", "--bots=0", "--minutes=nan", "--skill=7");
    CHECK(run_tool({"playtest", "duel", flag}).exit_code == 2);
}

TEST_CASE_METHOD(Tool, "generate refuses flags that make no sense") {
    const std::string flag =
        GENERATE("--size=7", "--size=1025", "--seed=-1", "--hour=nan", "--snow=0.5");
    CHECK(run_tool({"generate", "maze", flag}).exit_code == 2);
}

} // namespace raywire
