#include "platform/files.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"

namespace raywire {

TEST_CASE("a map that goes out, through the real Tiled, and back is the same map") {
    const std::string map =
        GENERATE("city", "courtyard", "campaign#5", RAYWIRE_SOURCE_DIR "/tests/tiled/awkward.yaml");
    const auto [ours, tileds] = GENERATE(std::pair("a.tmx", "b.tmj"), std::pair("a.tmj", "b.tmx"));
    CAPTURE(map, ours);
    const test::ScratchFolder folder;
    REQUIRE(test::run_tool({"export", map, "-o", folder / ours}).exit_code == 0);
    const std::string format = std::string_view(tileds).ends_with("tmx") ? "tmx" : "json";
    test::Process tiled({"/usr/bin/tiled", "--export-map", format, folder / ours, folder / tileds},
                        {"QT_QPA_PLATFORM=offscreen"});
    REQUIRE(tiled.exit_code() == 0);

    const std::string original = test::run_tool({"check", map, "--json"}).output;
    REQUIRE_THAT(original, ContainsSubstring("\"content\""));
    CHECK(test::run_tool({"check", folder / tileds, "--json"}).output == original);
}

TEST_CASE("check names what is out of reach by Tiled's column and row") {
    const test::ScratchFolder folder;
    write_file(folder / "a.yaml", "map: {width: 1, height: 4, content: [[0, 1, 0, 1]]}\n"
                                  "spawns: [{x: 0.5, y: 0.5}]\nexits: [{x: 0, y: 3}]\n");
    REQUIRE(test::run_tool({"export", folder / "a.yaml", "-o", folder / "a.tmx"}).exit_code == 0);
    CHECK_THAT(test::run_tool({"check", folder / "a.yaml"}).errors,
               ContainsSubstring("the exit at [0, 3] cannot be reached"));
    CHECK_THAT(test::run_tool({"check", folder / "a.tmx"}).errors,
               ContainsSubstring("the exit at column 3, row 0 cannot be reached"));
}

TEST_CASE("a map in the user's own folder goes by the name that the menu shows") {
    const test::ScratchFolder data;
    const std::string file = data / "raywire/maps/keep/keep.tmx";
    REQUIRE(test::run_tool({"export", "duel", "-o", file}).exit_code == 0);
    CHECK(test::run_tool({"check", "keep"}).exit_code == 1);
    CHECK_THAT(test::run_tool({"check", "Keep"}, {"XDG_DATA_HOME=" + data.path().string()}).output,
               ContainsSubstring("keep.tmx: ok"));
}

TEST_CASE("export says what to do about an endless map, a campaign and a wrong ending") {
    const test::ScratchFolder folder;
    const test::Outcome endless = test::run_tool({"export", "endless", "-o", folder / "a.tmx"});
    CHECK(endless.exit_code == 1);
    CHECK_THAT(endless.errors, ContainsSubstring("generate city"));
    CHECK_THAT(test::run_tool({"export", "campaign", "-o", folder / "a.tmx"}).errors,
               ContainsSubstring("`campaign#1`"));
    CHECK(test::run_tool({"export", "duel", "-o", folder / "a.yaml"}).exit_code == 2);
    CHECK(std::filesystem::is_empty(folder.path()));
}

} // namespace raywire
