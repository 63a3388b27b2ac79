// Maps between versions that know different art and different pickups.
#include "common/net/compatibility.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/levels.hpp"
#include "tests/virtual_network/network.hpp"

#include <fstream>

namespace raywire::test {
namespace {

constexpr std::string_view map_of_a_later_version = R"(
sky: aurora
tiles:
  1: {wall: obsidian}
  2: {wall: {image: force-field, glow: sparks}, see_through: true}
  3: {wall: basalt.webp}
map: {width: 2, height: 4, content: [[0, 0, 0, 0], [1, 2, 3, 0]]}
initial: {pos: [0.5, 0.5], dir: [0, 1]}
pickups: [{x: 0.5, y: 1.5, kind: jetpack}, {x: 0.5, y: 2.5, kind: health}]
sprites: [{x: 0.5, y: 3.5, texture: statue, solid: true}, {x: 1.5, y: 3.5, texture: cobweb}]
meshes: [{model: tram, x: 1, y: 1}, {model: bench, x: 1, y: 2}]
)";

std::string wall_name(const Map& map, Cell cell) {
    const auto texture = std::get<TextureId>(map.grid.tile(cell).storeys.at(0));
    return map.textures.at(static_cast<std::size_t>(texture)).image.name;
}

TEST_CASE("a downloaded map's unknown art gets stand-ins, and its unknown pickups are left out") {
    const Map map = read_map(map_of_a_later_version, "m", UnknownNames::replace).map;
    CHECK(std::holds_alternative<GradientSky>(map.sky));
    CHECK(wall_name(map, {1, 0}) == "grey-stone");
    CHECK(wall_name(map, {1, 1}) == "fence");
    CHECK(wall_name(map, {1, 2}) == "grey-stone");
    CHECK(map.pickups == std::vector<Pickup>{{{0.5F, 2.5F}, pickup_named("health")}});
    REQUIRE(map.sprites.size() == 1);
    CHECK(map.sprites[0].solid);
    CHECK(map.textures.at(static_cast<std::size_t>(map.sprites[0].texture)).image.name == "barrel");
    REQUIRE(map.meshes.size() == 1);
    CHECK(map.meshes[0].model.name == "bench");
    CHECK(read_map(write_map(map), "written").warnings.empty());
}

TEST_CASE("in a map on the disk, an unknown name is still a mistake") {
    CHECK_THAT(error_of([] { read_map(map_of_a_later_version, "m"); }),
               StartsWith("m:4: there is no texture `obsidian`"));
}

TEST_CASE(
    "a server's later art reaches today's client as it is, and a released one as a stand-in") {
    Map map = ascii_map({"S.", "XY"}, {{'X', {TileKind::wall, {TextureId{11}}}},
                                       {'Y', {TileKind::wall, {TextureId{12}}}}});
    map.textures.push_back({{Asset::Origin::built_in, "obsidian"}});
    map.textures.push_back({{Asset::Origin::built_in, "basalt"}});
    const SharedPack pack = pack_of(map);
    REQUIRE(pack->entries(MapDialect::first) != pack->entries());

    Network network(pack);
    for (const auto& [features, dialect] : {std::pair{known_features, MapDialect::current},
                                            std::pair{Features{0}, MapDialect::first}}) {
        const auto cache = std::make_shared<LevelCache>();
        const Seat& seat = network.join({}, {.cache = cache, .features = features});
        REQUIRE(seat.is_playing());
        CHECK(cache->latest->entries() == pack->entries(dialect));
        CHECK(wall_name(seat.view().map->map, {1, 1}) == "grey-stone");
    }
}

TEST_CASE("the lists of built-in art start with what version 1.0.0 has") {
    std::ifstream released(RAYWIRE_SOURCE_DIR "/tests/fixtures/art-names-1.txt");
    const auto check = [&released](std::string line, std::span<const std::string_view> names) {
        for (const std::string_view name : names) {
            line.append(" ").append(name);
        }
        std::string expected;
        std::getline(released, expected);
        CHECK(line == expected);
    };
    check("textures", std::span(built_in_textures).first(first_vocabulary.textures));
    check("models", std::span(built_in_models).first(first_vocabulary.models));
    check("skies", std::span(built_in_skies).first(first_vocabulary.skies));
}

} // namespace
} // namespace raywire::test
