#include "tests/support/catch.hpp"
#include "tests/tiled/tmx.hpp"

namespace raywire::test {
namespace {

// The ids 1, 2, 1 flipped; 1, 0, 0; 2 turned, 0, 0, packed by Python's own modules.
const std::string plain_cells = "AQAAAAIAAAABAACAAQAAAAAAAAAAAAAAAgAAYAAAAAAAAAAA";
const TextFiles packed_cells = {
    {"zlib", "eJxjZGBgYAJiRgaGBiCGA6BYAowNABC0AOg="},
    {"gzip", "H4sIAAAAAAACA2NkYGBgAmJGBoYGIIYDoFgCjA0A593hWiQAAAA="},
    {"zstd", "KLUv/SAkIQEAAQAAAAIAAAABAACAAQAAAAAAAAAAAAAAAgAAYAAAAAAAAAAA"}};

std::string base64_layer(const std::string& compression, const std::string& data,
                         const std::string& attributes = "") {
    return tmx("<layer name='w' " + attributes + "><data encoding='base64' compression='" +
               compression + "'>\n " + data + "\n</data></layer>");
}

std::string chunk_at(const std::string& corner, const std::string& csv) {
    return "<chunk " + corner + " width='2' height='1'>" + csv + "</chunk>";
}

std::string infinite(const std::string& chunks, const std::string& more = "") {
    return tmx(layer("walls", chunks) + more, "infinite='1'");
}

} // namespace

TEST_CASE("each layer format gives the same cells, with Tiled's rows along x") {
    const std::string expected = "rwr r.. w..";
    CHECK(walls_of(map_in(tmx(layer("w", "\n1,2,2147483649,\n1,0,0,\n1610612738,0,0\n")))) ==
          expected);
    CHECK(walls_of(map_in(tmx("<layer><data><tile gid='1'/><tile gid='2'/><tile gid='1'/>"
                              "<tile gid='1'/><tile/><tile/><tile gid='2'/><tile/><tile/>"
                              "</data></layer>"))) == expected);
    CHECK(walls_of(map_in(base64_layer("", plain_cells))) == expected);
    for (const auto& [compression, data] : packed_cells) {
        CHECK(walls_of(map_in(base64_layer(compression, data))) == expected);
    }
}

TEST_CASE("layer data that is cut short, or unpacks to more than its layer, is refused") {
    for (const auto& [compression, data] : packed_cells) {
        CHECK_THAT(refusal_of(base64_layer(compression, data.substr(0, 24))),
                   StartsWith("m.tmx: layer `w`: its") && ContainsSubstring("damaged"));
        CHECK_THAT(refusal_of(base64_layer(compression, data, "width='2'")),
                   ContainsSubstring("damaged"));
    }
    CHECK_THAT(refusal_of(tmx(layer("w", "1,2"))), ContainsSubstring("the 9 cells"));
    CHECK_THAT(refusal_of(base64_layer("lzma", plain_cells)), ContainsSubstring("`lzma`"));
    CHECK_THAT(refusal_of(base64_layer("zlib", "", "width='90000' height='90000'")),
               ContainsSubstring("limit of 16777216 cells"));
}

TEST_CASE("JSON says the same as XML") {
    const Map map = map_in(R"({"width": 2, "height": 1, "tilewidth": 8, "tileheight": 8,
        "properties": [{"name": "fog", "type": "class", "value": {"end": 7.5}},
                       {"name": "fog.colour", "type": "color", "value": "#ff3300ff"}],
        "tilesets": [{"firstgid": 5, "source": "sets/s.tsj"}],
        "layers": [{"type": "tilelayer", "width": 2, "height": 1, "data": [0, 6]},
                   {"type": "group", "offsetx": 1, "layers": [{"type": "objectgroup", "objects": [
                       {"id": 1, "class": "Spawn", "x": 1, "y": 4, "point": true}]}]}]})",
                           {{"sets/s.tsj", R"({"tilewidth": 8, "tiles": [
                               {"id": 1, "image": "../art/a.png", "properties": [
                                   {"name": "see_through", "type": "bool", "value": true}]}]})"}});
    CHECK(name_of(map, map.grid.tile({0, 1}).storeys.at(0)) == "art/a.png");
    CHECK(map.grid.tile({0, 1}).see_through);
    CHECK(map.spawns == std::vector{Spawn{{0.5F, 0.25F}}});
    CHECK(map.fog == Fog{{0.2F, 0, 1}, 0, 7.5F});
}

TEST_CASE("a layer's name, or its group's, says whether it has floors, ceilings or sprites") {
    const Map map = map_in(
        tmx(layer("Ground", "2,0,0,0,0,0,0,0,0") + "<group name='ceilings'>" +
            layer("a", "1,0,0,0,0,0,0,0,0") + "</group>" + layer("decor", "0,0,0,0,0,2,0,0,0") +
            layer("Tile Layer 1", "0,1,1,3,0,0,0,0,0") + layer("above", "0,0,2,0,0,0,0,0,0")));
    CHECK(walls_of(map) == ".rw ... ...");
    CHECK(name_of(map, map.grid.tile({0, 0}).floor) == "wood");
    CHECK(map.grid.tile({0, 0}).ceiling == Surface(TextureId{1}));
    CHECK(name_of(map, map.grid.tile({1, 0}).floor) == "grass");
    CHECK(map.sprites == std::vector{Sprite{{1.5F, 2.5F}, TextureId{6}}});
}

TEST_CASE("a tile with a type is what it looks like, on whichever layer") {
    const std::string typed = "<tileset firstgid='9'><tile id='0' type='wall'>" +
                              properties({{"texture", "mossy"}}) + "</tile></tileset>";
    CHECK(walls_of(map_in(tmx(typed + layer("floor", "9,9,1,0,0,0,0,0,0") +
                              layer("walls", "0,3,0,0,0,0,0,0,0") +
                              layer("roof", "0,0,0,9,0,0,0,0,0")))) == "m.. ... ...");
}

TEST_CASE("a hidden layer counts and warns, and one with `ignore` does neither") {
    const std::string hidden = "<group visible='0'>" + layer("w", "1,0,0,0,0,0,0,0,0") + "</group>";
    CHECK(walls_of(map_in(tmx(hidden))) == "r.. ... ...");
    CHECK_THAT(warnings_of(tmx(hidden)), ContainsSubstring("layer `w`: it is hidden"));

    const std::string ignored =
        tmx(layer("w", "1,0,0,0,0,0,0,0,0", properties({{"ignore", "true"}})) + a_spawn);
    CHECK(walls_of(map_in(ignored)) == "... ... ...");
    CHECK(warnings_of(ignored).empty());
}

TEST_CASE("the offsets of groups add up, and what they push off the map is reported") {
    const std::string text = tmx("<group offsetx='10'><group offsety='20'>" +
                                 layer("w", "1,0,2,0,0,0,0,0,0") + a_spawn + "</group></group>");
    CHECK(walls_of(map_in(text)) == "... .r. ...");
    CHECK(map_in(text).spawns.at(0).position == glm::vec2(2.5, 2.5));
    CHECK_THAT(warnings_of(text), ContainsSubstring("outside the map"));
}

TEST_CASE("an infinite map is the box around its tiles, and messages keep Tiled's columns") {
    const std::string chunks = chunk_at("x='-4' y='-1'", "0,1") + chunk_at("x='-2' y='0'", "2,0");
    const std::string text = infinite(chunks, objects("<object type='spawn' x='-25' y='10'/>"));
    const Map map = map_in(text);
    CHECK(walls_of(map) == "r. .w");
    CHECK(map.spawns.at(0).position == glm::vec2(1.5, 0.5));
    CHECK(read_tiled(text).frame.place_of({1.5, 0.5}) == "column -3, row 0");
    CHECK(refusal_of(infinite(chunks, objects("<object id='7' type='spawn' x='-25' y='-1'/>"))) ==
          "m.tmx: layer `things`, object 7 at column -3, row -1: the spawn is inside a wall; move "
          "it to an open cell");
    CHECK_THAT(refusal_of(infinite(chunks + chunk_at("x='5000' y='0'", "1,0"))),
               ContainsSubstring("column 5000") && ContainsSubstring("1024"));
}

TEST_CASE("a painted spawn or exit is one, and a turned tile faces that way") {
    // Tiled turns a tile clockwise by flipping it diagonally and then horizontally.
    const Map map = map_in(tmx(layer("walls", "6,0,0,0,0,2684354564,0,0,0")));
    CHECK(map.spawns == std::vector{Spawn{{1.5F, 2.5F}, 270}});
    CHECK(map.exits == std::vector{Exit{{0, 0}}});
    CHECK(walls_of(map) == "e.. ... ...");
}

TEST_CASE("a layer's properties go to its tiles, and the map's to the map") {
    const Map map =
        map_in(tmx(properties({{"title", "[Keep] #2"}, {"day.hour", "7"}, {"floor", "#ff0000"}}) +
                   layer("w", "1,0,0,0,0,0,0,0,0", properties({{"storeys", "wood, mossy"}}))));
    CHECK(map.title == "[Keep] #2");
    CHECK(map.day == Day{.hour = 7});
    CHECK(map.grid.tile({1, 1}).floor == Surface(Colour(1, 0, 0)));
    CHECK(map.grid.tile({0, 0}).storeys == std::vector<Surface>{TextureId{6}, TextureId{5}});
}

TEST_CASE("what cannot be meant gets a sentence in Tiled's terms") {
    const std::string orientation = GENERATE("isometric", "hexagonal", "staggered");
    CHECK(refusal_of(tmx("", "orientation='" + orientation + "'")) ==
          "m.tmx: the map is `" + orientation +
              "`, and Raywire's cells are squares; set Orientation to Orthogonal in the map's "
              "properties");
}

TEST_CASE("a mistake in a Tiled map names its layer, cell, tileset or property") {
    CHECK(refusal_of(tmx(layer("w", "0,0,0,0,0,9,0,0,0"))) ==
          "m.tmx: layer `w`, column 2, row 1: the tileset `set` has no tile 8; choose another");
    CHECK_THAT(refusal_of(tmx(layer("w", "0,1,0,0,0,0,0,0,0", properties({{"height", "99"}})))),
               StartsWith("m.tmx: layer `w`, column 1, row 0: `height` must be"));
    CHECK_THAT(refusal_of(tmx(properties({{"sky", "moutains"}}))),
               StartsWith("m.tmx: map property `sky`:") && ContainsSubstring("`mountains`"));
    CHECK_THAT(refusal_of(tmx(properties({{"sky", "{a: [}"}}))), ContainsSubstring("brackets"));
    CHECK(refusal_of(tmx("<tileset firstgid='9' source='a.tsx'/>")) ==
          "m.tmx: tileset `a.tsx`: no such file");
    CHECK_THAT(refusal_of(tmx("<tileset firstgid='9' source='//host/a.tsx'/>")),
               ContainsSubstring("absolute"));
    CHECK_THAT(refusal_of(tmx(layer("w", "1,1,1,1,1,1,1,1,1"))), ContainsSubstring("`floor`"));
    const auto with_sheet = [](const std::string& size) {
        std::string cells = "0";
        for (int id = 1; id < 144; ++id) {
            cells += ',' + std::to_string(id);
        }
        return "<map width='12' height='12' tilewidth='8' tileheight='8'><tileset firstgid='1' "
               "tilewidth='8' tileheight='8'><image source='a.png' " +
               size + "/></tileset>" + layer("w", cells) + "</map>";
    };
    CHECK_THAT(refusal_of(with_sheet("")), ContainsSubstring("does not say how wide its image is"));
    CHECK_THAT(refusal_of(with_sheet("width='96'")), ContainsSubstring("more than 128 pictures"));
    CHECK_THAT(refusal_of("<tileset/>"), ContainsSubstring("a tileset, not a Tiled map"));
    CHECK_THAT(refusal_of("<map>\n<layer"), ContainsSubstring("cut short at line 2"));
    CHECK_THAT(refusal_of(R"({"layers": [7]})"), ContainsSubstring("not as Tiled writes it"));
    CHECK_THAT(warnings_of(tmx(properties({{"titel", "a"}}) + "<imagelayer name='i'/>")),
               ContainsSubstring("unknown property `titel`") &&
                   ContainsSubstring("layer `i`: an image layer is ignored") &&
                   ContainsSubstring("the map has no spawn"));
}

TEST_CASE("groups cannot be nested without end") {
    std::string xml;
    std::string json;
    for (int depth = 0; depth < 50'000; ++depth) {
        xml += "<group>";
        json += R"("layers": [{"type": "group", )";
    }
    json += R"("x": 0)";
    for (int depth = 0; depth < 50'000; ++depth) {
        xml += "</group>";
        json += "}]";
    }
    CHECK_THAT(refusal_of(tmx(xml)), ContainsSubstring("nested deeper"));
    CHECK_THAT(refusal_of(R"({"infinite": true, "tilewidth": 1, "tileheight": 1, )" + json + '}'),
               ContainsSubstring("nested deeper"));
}

} // namespace raywire::test
