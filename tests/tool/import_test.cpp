// `raywire-tool import`, on files that the tests write.
#include "common/media/image.hpp"
#include "platform/files.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/wolf3d_files.hpp"

#include <nlohmann/json.hpp>

namespace raywire::test {
namespace {

namespace fs = std::filesystem;

/// Each ends in another way: by an elevator, a victory tile, and a boss's death.
MapFiles three_levels(Packing packing = Packing::carmack_and_rlew) {
    const Legend legend{{'H', {room, 214}}, {'B', {room, 196}}, {'w', {room, 99}}};
    return map_files({{1, {{"#k######E#", "#?#o..##.#", "S.|..gG..E", "###...####"}}},
                      {2, {{"S....##", "....HGw", ".....##"}, legend}},
                      {4, {{"S....##", "....B##", ".....##"}, legend}}},
                     packing);
}

struct Importing {
    Importing() {
        write_file(data / "MapHead.wl6", maps.maphead);
        write_file(data / "gamemaps.WL6", maps.gamemaps);
    }

    Outcome run(std::vector<std::string> flags = {}) const {
        flags.insert(flags.begin(), {"import", data, "-o", out});
        return run_tool(flags);
    }

    void add_vswap() const {
        write_file(data / "VSWAP.WL6", vswap_file({{0, plain_wall(15)}}, {{37, small_sprite()}}));
    }

    ScratchFolder scratch;
    fs::path data = scratch / "data";
    fs::path out = scratch / "out";
    MapFiles maps = three_levels();
};

TEST_CASE_METHOD(Importing, "an imported campaign passes check, and a bot finishes each level") {
    add_vswap();
    const Outcome imported = run();
    REQUIRE(imported.exit_code == 0);
    CHECK_THAT(imported.output, ContainsSubstring("1  Hans Grosse, as warden") &&
                                    ContainsSubstring("campaign.yaml: 3 levels"));
    const Outcome checked = run_tool({"check", out / "campaign.yaml"});
    CHECK(checked.exit_code == 0);
    CHECK(checked.errors.empty());

    const auto levels = nlohmann::json::parse(
        run_tool({"playtest", out / "campaign.yaml", "--bots", "1", "--json"}).output)["levels"];
    REQUIRE(levels.size() == 3);
    for (const auto& level : levels) {
        CHECK(level["finished"] == true);
    }
    CHECK(levels[0]["secrets"] == 1);
    CHECK(levels[2]["name"] == "04");
    CHECK(levels[2]["kills"] == 1);
}

TEST_CASE_METHOD(Importing, "import writes VSWAP's pictures with their alpha, unless told not to") {
    add_vswap();
    CHECK_THAT(run({"--built-in-art"}).output, ContainsSubstring("with Raywire's art"));
    CHECK_FALSE(fs::exists(out / "art"));

    CHECK_THAT(run({"--force"}).output, ContainsSubstring("a server sends to those who join"));
    const Image barrel =
        decode_image(read_file(out / "art/sprite-037.png", 1 << 20), Black::transparent);
    CHECK(barrel.at(3, 11) == Rgba{0, 0, 0, 255});
    CHECK(barrel.at(3, 12).a == 0);
}

TEST_CASE_METHOD(Importing, "import replaces an edited level only with --force") {
    REQUIRE(run().exit_code == 0);
    CHECK(run().exit_code == 0);
    write_file(out / "04.yaml", "mine");
    fs::remove(out / "01.yaml");

    const Outcome refused = run();
    CHECK(refused.exit_code == 1);
    CHECK_THAT(refused.errors, ContainsSubstring("04.yaml exists and differs"));
    CHECK(fs::file_size(out / "04.yaml") == 4);
    CHECK_FALSE(fs::exists(out / "01.yaml"));

    CHECK(run({"--force"}).exit_code == 0);
    CHECK(run_tool({"check", out / "campaign.yaml"}).exit_code == 0);
}

TEST_CASE_METHOD(Importing, "import names a file that is cut short, and writes nothing") {
    add_vswap();
    const std::string name = GENERATE("MapHead.wl6", "gamemaps.WL6", "VSWAP.WL6");
    fs::resize_file(data / name, fs::file_size(data / name) - 1);
    const Outcome outcome = run();
    CHECK(outcome.exit_code == 1);
    CHECK_THAT(outcome.errors, ContainsSubstring(name + " is cut short"));
    CHECK_FALSE(fs::exists(out));
}

TEST_CASE_METHOD(Importing, "import asks which of several games is meant") {
    const MapFiles spear = three_levels(Packing::rlew_alone);
    write_file(data / "MAPHEAD.SOD", spear.maphead);
    write_file(data / "MAPTEMP.SOD", spear.gamemaps);
    const Outcome unsure = run();
    CHECK(unsure.exit_code == 2);
    CHECK_THAT(unsure.errors, ContainsSubstring("several games (sod, wl6)"));
    CHECK_THAT(run({"--game", "wl1"}).errors, ContainsSubstring("one of: sod, wl6"));

    REQUIRE(run({"--game", "SOD"}).exit_code == 0);
    CHECK_THAT(run_tool({"check", out / "campaign.yaml", "--json"}).output,
               ContainsSubstring("Spear of Destiny"));
}

TEST_CASE_METHOD(Importing, "import says which file is missing, or is there twice") {
    write_file(data / "GAMEMAPS.WL6", maps.gamemaps);
    CHECK_THAT(run().errors, ContainsSubstring("differ only in letter case"));
    fs::remove(data / "GAMEMAPS.WL6");
    fs::remove(data / "gamemaps.WL6");
    CHECK_THAT(run().errors, ContainsSubstring("neither GAMEMAPS.wl6 nor MAPTEMP.wl6"));
    fs::remove(data / "MapHead.wl6");
    CHECK_THAT(run().errors, ContainsSubstring("has no MAPHEAD"));
    fs::remove(data);
    CHECK_THAT(run().errors, ContainsSubstring("cannot read the folder"));
}

} // namespace
} // namespace raywire::test
