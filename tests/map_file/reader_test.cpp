#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"

#include <rapidcheck.h>

namespace raywire {
namespace {

// Fifteen lines, so that what a test appends is on line 16.
const std::string plain = R"(map:
  width: 4
  height: 5
  content:
    - [1, 1, 1, 1, 1]
    - [1, 0, 0, 0, 2]
    - [1, 0, 0, 0, 11]
    - [1, 1, 0, 1, 1]
  ceil: [0.25, 0.5, 1]
initial:
  pos: [2.5, 1.5]
  dir: [-1, 0]
  plane: [0, 0.5]
sprites:
  - {x: 1.5, y: 2.5, texture: 8, uDiv: 2, vMove: -250}
)";

std::string changed(std::string_view from, std::string_view to, std::string text = plain) {
    return text.replace(text.find(from), from.size(), to);
}

Map read(const std::string& text) {
    MapReading reading = read_map(text, "m.yaml");
    CAPTURE(reading.warnings);
    CHECK(reading.warnings.empty());
    CHECK(read_map(write_map(reading.map), "written").map == reading.map);
    return reading.map;
}

std::string error(const std::string& text) {
    return test::error_of([&] { read_map(text, "m.yaml"); });
}

std::string image_of(const Map& map, const Surface& surface) {
    return map.textures.at(static_cast<std::size_t>(std::get<TextureId>(surface))).image.name;
}

} // namespace

TEST_CASE("a raycastergl map has x down the page, and wall n wears texture n - 1") {
    const Map map = read(plain);
    CHECK(map.grid.size() == Cell(4, 5));
    CHECK(map.grid.tile({1, 4}).storeys == std::vector<Surface>{TextureId{1}});
    CHECK(map.grid.tile({2, 4}).storeys == std::vector<Surface>{TextureId{10}});
    CHECK(map.grid.tile({3, 2}) == Tile{.floor = TextureId{3}, .ceiling = Colour(0.25, 0.5, 1)});
    CHECK(map.grid.tile({4, 2}).kind == TileKind::wall);
    CHECK(map.initial == InitialView{{2.5, 1.5}, {-1, 0}, {0, 0.5}});
    CHECK(map.sprites == std::vector<Sprite>{{{1.5, 2.5}, TextureId{8}, 2, 1, -250}});
    CHECK(map.textures.size() == 11);
    CHECK(!map.lit());
}

TEST_CASE("other spellings give the same map") {
    const Map map = read(plain);
    CHECK(read(changed("content", "contents")) == map);
    CHECK(read(changed("ceil", "ceiling")) == map);
    CHECK(read(changed("texture: 8", "texture: 08", changed("11]", "011]"))) == map);
    CHECK(read(changed("texture: 8", "texture: barrel")) == map);
    CHECK(read(plain + "spawns:\nlights: []\n") == map);
}

TEST_CASE("a mistake gets the file, the line and the cause") {
    const auto [from, to, start] = GENERATE(table<std::string, std::string, std::string>({
        {"0, 0, 2]", "0, 2]", "6: the row for x = 1 has 4 entries, but `height` is 5"},
        {"width: 4", "width: 5", "2: `width` is 5, but `content` has 4 rows"},
        {"height: 5", "height: 4", "3: `height` is 4, but every row has 5"},
        {"width: 4", "width: 1025", "2: `width` must be a whole number from 1 to 1024"},
        {"11]", "12]", "7: the cell at [2, 4] is 12, but texture 11 does not exist"},
        {"11]", "1.5]", "7: `content` must be a whole number"},
        {"2.5, 1.5", "0.5, 1.5", "11: the start at [0.5, 1.5] is inside a wall"},
        {"2.5, 1.5", "4, 2.5", "11: the start at [4, 2.5] is outside the 4x5 map"},
        {"2.5, 1.5", "22,0, 11,5", "11: `pos` must be a list of 2 numbers, but has 4"},
        {"2.5, 1.5", ".nan, 1", "11: `pos` must be a number"},
        {"-1, 0", "0, 0", "12: `dir` is zero"},
        {"0, 0.5]", "0, 0]", "13: `plane` must be from"},
        {"0, 0.5]", "1, 0]", "13: `plane` is parallel"},
        {"uDiv: 2", "uDiv: 0", "15: `uDiv` must be a number"},
        {"texture: 8", "texture: 11", "15: texture 11 does not exist"},
        {"texture: 8", "texture: barel",
         "15: there is no texture `barel`; the nearest built-in one is `barrel`"},
        {"texture: 8", "textur: 8",
         "15: `texture` is missing from `sprites`, which has the unknown key `textur`"},
        {"  height: 5", "  height: 5\n  width: 4", "4: duplicate key `width`"},
        {"  ceil", "  contents: []\n  ceil", "9: `content` and `contents` are the same key"},
    }));
    CHECK_THAT(error(changed(from, to)), StartsWith("m.yaml:" + start));
}

TEST_CASE("a mistake in an optional key gets its line and cause") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {"spawns: [{x: 0, y: 0}]", "inside a wall"},
        {"pickups: [{x: 1, y: 1, kind: armour}]", "one of health, ammo, shotgun, launcher"},
        {"spawns: [{x: 1, y: 1, team: green}]", "one of none, red, blue"},
        {"flags: [{x: 0, y: 0, team: red}]", "inside a wall"},
        {"flags: [{x: 1, y: 1, team: red}]", "one flag of team red and one of team blue"},
        {"flags: [{x: 1, y: 1, team: red}, {x: 1, y: 2, team: red}]", "one flag of team red"},
        {"doors: [{x: 4, y: 0}]", "outside the 4x5 map"},
        {"tiles: {1: {floor: 2}}", "tile 1 also surrounds the map"},
        {"tiles: {12: {wall: 1}, 012: {wall: 2}}", "defined twice"},
        {"tiles: {12: {height: 2}}", "need a `wall`"},
        {"tiles: {12: {door: 1, height: 0.5}}", "from 1 to 32"},
        {"sky: {sides: [sunset]}", "4 images"},
        {"sky: {panorama: sunset, zenith: [0, 0, 1]}", "choose one"},
        {"fog: {start: 5, end: 5}", "beyond its `start`"},
        {"lights: [{x: 1, y: 1, radius: 33}]", "to 32"},
        {"meshes: [{model: car, x: 1, y: 1, scale: 0}]", "`scale` must be"},
        {"meshes: [{model: car.png, x: 1, y: 1}]", "there is no model"},
        {"textures: {a: ../a.png}", "leaves the map's folder"},
        {"textures: {a: art/../../a.png}", "leaves the map's folder"},
        {"textures: {a: /etc/a.png}", "leaves the map's folder"},
        {R"(textures: {a: 'C:\a.png'})", "leaves the map's folder"},
        {R"(textures: {a: '..\a.png'})", "leaves the map's folder"},
        {R"(textures: {a: "a\0.png"})", "a control character, since a backslash"},
    }));
    CHECK_THAT(error(plain + line), StartsWith("m.yaml:16: ") && ContainsSubstring(cause));
}

TEST_CASE("what is odd but harmless loads with a warning") {
    const auto [from, to, start] = GENERATE(table<std::string, std::string, std::string>({
        {"uDiv", "vDive", "15: unknown key `vDive` is ignored; the nearest known key is `vDiv`"},
        {"[0.25, 0.5, 1]", "#ff0000", "9: `ceil` has no value"},
        {"x: 1.5", "x: -3", "15: this sprite is outside"},
        {"[0, 0.5]", "[0.3, 0.5]", "13: `plane` is not at right angles"},
    }));
    const MapReading reading = read_map(changed(from, to), "m.yaml");
    REQUIRE(reading.warnings.size() == 1);
    CHECK_THAT(reading.warnings[0], StartsWith("m.yaml:" + start));
}

TEST_CASE("tiles give numbers floors, skies, storeys and doors") {
    const Map map = read(changed("[1, 1, 0, 1, 1]", "[12, 14, 20, 14, 2]") + R"(tiles:
  12: {floor: grass, ceil: sky}
  14: {wall: fence, see_through: true, height: 0.5}
  20: {door: steel-door, storeys: [1, [1, 0, 0]]}
  2: {storeys: [wood, 0], height: 6})");
    CHECK(map.grid.tile({3, 0}).kind == TileKind::open);
    CHECK(image_of(map, map.grid.tile({3, 0}).floor) == "grass");
    CHECK(!map.grid.tile({3, 0}).ceiling);
    CHECK(map.grid.tile({3, 1}).see_through);
    CHECK(map.grid.tile({3, 1}).height == 0.5F);
    CHECK(map.grid.doors() == std::vector<Door>{{{3, 2}, Axis::x}});
    CHECK(map.grid.tile({3, 2}).height == 3);
    CHECK(map.grid.tile({3, 2}).storeys.at(2) == Surface(Colour(1, 0, 0)));
    CHECK(map.grid.tile({3, 4}).storeys == std::vector<Surface>{TextureId{6}, TextureId{0}});
    CHECK_THAT(error(changed("11]", "13]") + "tiles: {14: {wall: 1}}"), ContainsSubstring("is 13"));
}

TEST_CASE("a listed door takes an open cell, or the lowest storey of a wall") {
    const Map map = read(plain + "tiles: {2: {wall: 5, height: 3}}\n"
                                 "doors: [{x: 3.5, y: 2.5}, {x: 1, y: 4, texture: 6}]");
    CHECK(map.grid.doors() == std::vector<Door>{{{1, 4}, Axis::y}, {{3, 2}, Axis::x}});
    CHECK(image_of(map, map.grid.tile({3, 2}).storeys.at(0)) == "door");
    CHECK(map.grid.tile({1, 4}).storeys == std::vector<Surface>{TextureId{6}, TextureId{5}});
    CHECK(map.grid.tile({1, 4}).height == 3);
}

TEST_CASE("light, weather, meshes and custom art are read as written") {
    const Map map = read(plain + R"(title: 'A "quoted" \ title: #1'
eye_height: 0.625
textures: {sign: {image: ./art//Sign.PNG, specular: 3, glow: 'art\lit.jpg'}}
sky: {sides: [sunset, a.bmp, sunset, sunset]}
fog: {color: [0, 0.5, 0], start: 2, end: 9}
ambient: 0.25
day: {hour: 24, seconds: 60}
weather: {snow: 0.5, wind: [1, -2]}
lights: [{x: 1, y: 2, z: 3, colour: [1, 0, 0], radius: 4, intensity: 2, night_only: yes}]
meshes: [{model: my.obj, texture: sign, x: 1, y: 2, rotation: 90, scale: 2}, {model: car, x: 1, y: 1}]
pickups: [{x: 1.5, y: 1.5, kind: launcher}])");
    constexpr auto file = Asset::Origin::file;
    CHECK(map.title == R"(A "quoted" \ title: #1)");
    CHECK(map.eye_height == 0.625F);
    CHECK(map.textures.at(11) ==
          Texture{{file, "art/Sign.PNG"}, Asset{.name = "grey-stone"}, Asset{file, "art/lit.jpg"}});
    CHECK(std::get<SidesSky>(map.sky).images[1] == Asset{file, "a.bmp"});
    CHECK(map.fog == Fog{{0, 0.5, 0}, 2, 9});
    CHECK(map.ambient == Colour(0.25));
    CHECK(map.day == Day{0, 60});
    CHECK(map.weather == Weather{0.5, {1, -2}, 0});
    CHECK(map.lights == std::vector<Light>{{{1, 2, 3}, {1, 0, 0}, 4, 2, true}});
    CHECK(map.meshes.at(0) ==
          Mesh{{file, "my.obj"}, TextureId{11}, false, {1, 2, 0}, {0, 0, 90}, {2, 2, 2}});
    CHECK(image_of(map, map.meshes.at(1).surface) == "model-paints");
    CHECK(map.pickups == std::vector<Pickup>{{{1.5, 1.5}, pickup_named("launcher")}});
}

TEST_CASE("flags are read in either order, and spawns with their teams") {
    const Map map =
        read(plain + "flags: [{x: 1.5, y: 2.5, team: blue}, {x: 1.5, y: 1.5, team: red}]\n"
                     "spawns: [{x: 1.5, y: 1.5, team: blue}, {x: 1.5, y: 2.5}]");
    CHECK(map.flags == std::vector<FlagBase>{{{1.5, 1.5}, Team::red}, {{1.5, 2.5}, Team::blue}});
    CHECK(map.spawns == std::vector<Spawn>{{{1.5, 1.5}, 0, Team::blue}, {{1.5, 2.5}}});
}

TEST_CASE("a map with a sky and no `ceil` is open to it") {
    const std::string unroofed = changed("  ceil: [0.25, 0.5, 1]\n", "");
    CHECK(read(unroofed).grid.tile({1, 1}).ceiling == Surface(TextureId{3}));
    CHECK(!read(unroofed + "sky: sunset").grid.tile({1, 1}).ceiling);
}

TEST_CASE("without `initial`, the game starts at the first spawn and is not mirrored") {
    const Map map =
        read(plain.substr(0, plain.find("initial")) + "spawns: [{x: 1.5, y: 2.5, angle: 90}]");
    CHECK(map.initial.position == glm::vec2(1.5, 2.5));
    CHECK(map.initial.degrees() == Approx(90));
    CHECK(map.initial.plane_length() == Approx(2.0 / 3));
    CHECK(!map.initial.mirrored());
}

TEST_CASE("a title with rare characters survives being written and read") {
    const std::string escape = GENERATE("00A0", "00AD", "FDD0", "FFFE", "FFFF");
    CHECK_THAT(read(plain + "title: \"a\\u" + escape + "b\"").title, StartsWith("a"));
}

TEST_CASE("every float survives being written and read") {
    const Map start = read(plain);
    CHECK(rc::check([&start] {
        const auto any = [](float low, float high) {
            const int step = *rc::gen::resize(100, rc::gen::inRange(0, 1 << 30));
            return low + (high - low) * std::pow(static_cast<float>(step) / (1 << 30), 8.0F);
        };
        Map map = start;
        map.sprites.push_back({{any(0, 4096), -any(0, 4096)}, {}, any(0.05F, 99), 1, any(0, 1e5F)});
        map.lights.push_back({.colour = {any(0, 1), any(0, 1), any(0, 1)}});
        RC_ASSERT(read_map(write_map(map), "written").map == map);
    }));
}

} // namespace raywire
