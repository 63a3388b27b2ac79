#include "tests/support/catch.hpp"
#include "tests/tiled/tmx.hpp"

namespace raywire::test {
namespace {

Spawn spawn_from(const std::string& attributes, const std::string& content = "") {
    return map_in(tmx(objects("<object " + attributes + ">" + content + "</object>"))).spawns.at(0);
}

} // namespace

TEST_CASE("an object is at its middle, whatever its anchor and rotation") {
    CHECK(spawn_from("name='Spawn' x='5' y='50'") == Spawn{{2.5F, 0.5F}});
    CHECK(spawn_from("type='spawn' x='10' y='0' width='10' height='20'") == Spawn{{0.5F, 1.5F}});
    // A tile hangs from its bottom left corner, and has its own size unless it says otherwise.
    CHECK(spawn_from("gid='4' x='10' y='20'") == Spawn{{0.5F, 1.5F}});
    // Turned clockwise about that corner, its middle goes from (5, -10) to (10, 5).
    CHECK(spawn_from("gid='4' x='10' y='20' rotation='90'") == Spawn{{1.25F, 2}, -90});
    CHECK(spawn_from("gid='1073741828' x='10' y='20'").degrees == 180);
    CHECK(spawn_from("type='spawn' rotation='-30'", properties({{"angle", "15"}})).degrees == 45);

    const std::string top_right = "<tileset firstgid='9' tilewidth='10' tileheight='20' "
                                  "objectalignment='topright'><tileoffset x='10'/></tileset>";
    CHECK(map_in(tmx(top_right + objects("<object type='spawn' gid='9' x='10' y='20'/>"))).spawns ==
          std::vector{Spawn{{1.5F, 1.5F}}});
}

TEST_CASE("an object without a type takes that of its name, or else of its layer") {
    const Map map = map_in(tmx(
        "<objectgroup name='Spawns'><object x='5' y='10'/><object name='rifle'/></objectgroup>"));
    CHECK(map.spawns == std::vector{Spawn{{0.5F, 0.5F}}});
    CHECK(map.pickups == std::vector{Pickup{{0, 0}, pickup_named("rifle")}});
}

TEST_CASE("an exact value holds only until its object is moved or turned") {
    const std::string exact = properties({{"exact", "0.33333334 1.2345678 12.345678"}});
    CHECK(spawn_from("type='spawn' x='12.3457' y='6.66667' rotation='-12.3457'", exact) ==
          Spawn{{0.33333334F, 1.2345678F}, 12.345678F});
    CHECK(spawn_from("type='spawn' x='12.346' y='6.66667' rotation='-13'", exact) ==
          Spawn{{0.33333334F, 1.2346F}, 13});
}

TEST_CASE("the first spawn's view turns with it") {
    const Map map = map_in(tmx(objects("<object type='spawn' x='5' y='10' rotation='-90'>" +
                                       properties({{"view", "2 0 0 -1"}}) + "</object>")));
    CHECK(map.initial == InitialView{{0.5F, 0.5F}, {0, 2}, {1, 0}});
}

TEST_CASE("an object overrides its template, and that its tile") {
    const TextFiles files = {
        {"t/hard.tx", "<template><tileset firstgid='3' source='../s.tsx'/><object gid='3' "
                      "width='10' height='20'>" +
                          properties({{"difficulty", "hard"}, {"deaf", "true"}}) +
                          "</object></template>"},
        {"s.tsx", "<tileset><tile id='0' type='hound'>" +
                      properties({{"difficulty", "normal"}, {"drops", "health"}}) +
                      "</tile></tileset>"}};
    const Map map = map_in(tmx(objects("<object template='t/hard.tx' x='0' y='20'>" +
                                       properties({{"deaf", "false"}}) + "</object>")),
                           files);
    CHECK(map.enemies == std::vector{EnemySpawn{.position = {0.5F, 0.5F},
                                                .kind = enemy_named("hound"),
                                                .difficulty = Difficulty::hard,
                                                .drops = pickup_named("health")}});
}

TEST_CASE("an enemy walks the line that it names, or else one that starts in its cell") {
    const std::string text = tmx(
        objects("<object id='1' gid='5' x='0' y='20'/><object id='2' type='guard' x='25' y='10'>" +
                properties({{"patrol", "4"}}) +
                "</object><object id='4' x='5' y='10'><polygon points='0,0 10,0'/></object>"
                "<object id='3' name='guard' x='6' y='11'><polyline points='0,0 -1,39'/></object>"
                "<object id='5' x='15' y='30'><polyline points='0,0 1,1'/></object>"));
    const Map map = map_in(text);
    CHECK(map.enemies.at(0).patrol == std::vector<glm::vec2>{{2.5, 0.5}});
    CHECK(map.enemies.at(1).patrol == std::vector<glm::vec2>{{0.5, 0.5}, {0.5, 1.5}});
    CHECK_THAT(warnings_of(text), ContainsSubstring("object 5: nobody walks this line"));

    CHECK_THAT(refusal_of(tmx(objects("<object type='guard'/><object id='2'>"
                                      "<polyline points='0,0 5,5 45,5'/></object>"))),
               StartsWith("m.tmx: layer `things`, object 2 at column 4, row 0:") &&
                   EndsWith("is outside the map"));
}

TEST_CASE("a tile without a type is a sprite of its size that stands on the floor") {
    const Map map = map_in(tmx(objects("<object gid='2' x='0' y='40' width='20' height='40'/>")));
    CHECK(map.sprites == std::vector{Sprite{{1, 1}, TextureId{6}, 0.5F, 0.5F, 500}});
}

TEST_CASE("the plain door shows its key once it is locked") {
    const Map map = map_in(tmx("<tileset firstgid='9' tilewidth='10' tileheight='20'>"
                               "<tile id='0' type='door'>" +
                               properties({{"texture", "door"}}) + "</tile></tileset>" + a_spawn +
                               objects("<object gid='9' y='20'/><object gid='9' x='10' y='20'>" +
                                       properties({{"lock", "gold"}}) + "</object>")));
    CHECK(walls_of(map) == "dg. ... ...");
    CHECK(map.grid.tile({0, 1}).lock == Lock::gold);
}

TEST_CASE("an object or a property that means nothing is reported, but a note is not") {
    CHECK_THAT(warnings_of(tmx(objects("<object id='3' type='chest' x='25' y='5'/>"))),
               ContainsSubstring("object 3 at column 2, row 0: it is ignored, since `chest`"));
    CHECK_THAT(warnings_of(tmx(
                   objects("<object type='light'>" + properties({{"radios", "3"}}) + "</object>"))),
               ContainsSubstring("unknown property `radios`") && ContainsSubstring("`radius`"));
    CHECK_THAT(warnings_of(tmx(a_spawn + objects("<object type='door' width='30' height='20'/>"))),
               ContainsSubstring("only the cell at its middle"));
    CHECK(warnings_of(tmx(a_spawn + objects("<object><text>To do</text></object>"))).empty());
    CHECK_THAT(refusal_of(tmx(objects("<object id='1' type='enemy'/>"))),
               EndsWith("`kind` is missing from its properties"));
    CHECK_THAT(refusal_of(tmx(objects("<object id='1' type='exit'/>"))),
               EndsWith("move it onto the wall that is pushed"));
}

TEST_CASE("a property that many objects inherit cannot grow without bound") {
    std::string many;
    for (int count = 0; count < 1000; ++count) {
        many += "<object type='light'/>";
    }
    CHECK_THAT(refusal_of(tmx(objects(properties({{"exact", std::string(1 << 20, '1')}}) + many))),
               ContainsSubstring("larger than the limit"));
}

} // namespace raywire::test
