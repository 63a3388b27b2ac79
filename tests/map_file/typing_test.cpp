// Maps as people type them, or paste them from a web page.
#include "common/world/map_reader.hpp"
#include "common/yaml/document.hpp"
#include "tests/map_file/map_folder.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

MapReading typed(const std::string& third_line) {
    return read_map(room + third_line, "m");
}

TEST_CASE("what can mean only one thing is read as that, without a warning") {
    const auto [sloppy, tidy] = GENERATE(table<std::string, std::string>({
        {R"(tiles: {2: {wall: "#ff0033"}})", "tiles: {2: {wall: [1, 0, 0.2]}}"},
        {"tiles: {2: {wall: “#F03”}}", "tiles: {2: {wall: [1, 0, 0.2]}}"},
        {"ambient: '#333333'", "ambient: 0.2"},
        {"fog: {color: '#00ff00'}", "fog: {colour: [0, 1, 0]}"},
        {"sky: '#0000ff'", "sky: {zenith: [0, 0, 1], horizon: [0, 0, 1]}"},
        {"textures: {'#abc': wood}\ntiles: {2: {wall: '#abc'}}", "tiles: {2: {wall: 6}}"},
        {"tiles: {12: {ceil: Sky, floor: GRASS}}", "tiles: {12: {ceil: sky, floor: grass}}"},
        {"music: Night\npickups: [{x: 0.5, y: 0.5, kind: ‘Shotgun’}]",
         "music: night\npickups: [{x: 0.5, y: 0.5, kind: shotgun}]"},
        {"sky: “art/sky.png”", "sky: art/sky.png"},
        {R"(sky: art\old\..\sky.png)", "sky: art/sky.png"},
        {"sky: at 9\u202FAM.png", "sky: at 9 AM.png"},
        {"sky: mountains\u00A0", "sky: mountains"},
        {"day:\n\u00A0\u00A0hour:\u00A03\u00A0\n\u00A0 seconds:\u202F9",
         "day: {hour: 3, seconds: 9}"},
        {"lights:\n-\u00A0{x:\u00A01,\u00A0y: 2\u00A0}\u00A0# lamp", "lights: [{x: 1, y: 2}]"},
        {"lights:\n  #- {x: 1, y: 2}", ""},
        {"title: Hall   # of the keep", "title: Hall"},
        {"title: C# for l'été, [too]", R"(title: "C# for l'été, [too]")"},
    }));
    CAPTURE(sloppy);
    CHECK(typed(sloppy).map == typed(tidy).map);
    CHECK(typed(sloppy).warnings.empty());
}

TEST_CASE("no-break spaces and curly quotes within a text stay") {
    const std::string text = GENERATE("Salle\u00A0#1", "“Keep”", "a,\u00A0b:\u00A0!");
    const yaml::Document document("- a: " + text + "\n- ['It''s:\u00A0" + text + "']", "f");
    const auto items = document.root().items(2);
    CHECK(items.at(0).fields({"a"}).at("a").text() == text);
    CHECK(items.at(1).items(1).at(0).text() == "It's:\u00A0" + text);
}

TEST_CASE("what YAML drops is a warning with the remedy") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {"sky:\n  zenith: #102060", "m:4: `zenith` has no value, since a # starts a comment"},
        {"tiles:\n  2:\n    wall: #ff8800", "m:5: `wall` has no value, since a # starts"},
        {"ambient: #333", "m:3: `ambient` has no value, since a # starts"},
        {"title: #1 Arena", "m:3: `title` has no value, since a # starts"},
        {"title: Level #1", "m:3: `title` ends at the #"},
        {"briefing: Go to room # 5", "m:3: `briefing` ends at the #"},
        {"title: !Boom town", "m:3: `title` lacks its first word"},
        {"title: &Sons", "m:3: `title` has no value, since YAML takes an &"},
    }));
    const std::vector<std::string> warnings = typed(line).warnings;
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], StartsWith(cause) && ContainsSubstring("put the text in quotes"));
}

TEST_CASE("a mistake of typing gets its real cause") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {"title: Level 1: The Keep", "put the text in quotes"},
        {"title: [EU] Fun", "put the text in quotes"},
        {"title: \"Big\" hall", "put the text in quotes"},
        {"title: [EU]", "put the text in quotes"},
        {"title: “Level 1: The Keep”", "quotes that are straight, not curly"},
        {"tiles: {2: {wall: #ff8800}}\ntitle: a", "a # starts a comment"},
        {"tiles: {2: {storeys: [#ff8800, wood]}}", "a # starts a comment"},
        {"tiles: {2: {wall: [255, 136, 0]}}", "not to 255; for this colour, write \"#ff8800\""},
        {"tiles: {2: {wall: ff8800}}", "a colour is written \"#ff8800\""},
        {"tiles: {2: {wall: '#ff88'}}", "must be a colour, such as"},
        {"sprites: [{x: 0, y: 0, texture: '#ff8800'}]", "a colour cannot stand here"},
        {"sky: sunset.", "the nearest built-in one is `sunset`"},
        {"sky: ｓｕｎｓｅｔ", "the nearest built-in one is `sunset`"},
        {"sky: clouds.webp", "`.webp` files cannot be read, so save it as .png"},
        {"meshes: [{model: car.glb, x: 0, y: 0}]",
         "`.glb` files cannot be read, so save it as .obj"},
        {R"(sky: "art\tiles.png")", "a backslash between double quotes"},
        {R"(sky: "art\sky.png")", "a backslash between double quotes"},
        {"sky: mountains\u00A0# far", "(with a no-break space)"},
    }));
    CHECK_THAT(error_of([text = line] { typed(text); }),
               StartsWith("m:3: ") && ContainsSubstring(cause));
}

} // namespace
} // namespace raywire::test
