// What a level's walls, objects and enemies become.
#include "common/world/map_limits.hpp"
#include "tests/wolf3d/converted.hpp"

namespace raywire::test {
namespace {

using wolf3d::Edition;
using Points = std::vector<glm::vec2>;

// Raywire's angles start toward +x, which is south, and turn toward +y, which is east.
constexpr float south = 0;
constexpr float east = 90;
constexpr float north = 180;
constexpr float west = 270;

/// An enemy with this code, alone with the start.
EnemySpawn enemy_of(int code, int floor = room, Edition edition = Edition::wolfenstein) {
    return converted({{"S.x"}, {{'x', {floor, code}}}}, edition).map().enemies.at(0);
}

/// `p` is a guard who sets off east. The rest are turning points, and `/` sends him north-east.
Points patrol_in(std::vector<std::string> rows) {
    rows.emplace_back(rows[0].size(), '#').replace(0, 2, "SE");
    const Legend legend{{'p', {room, 112}}, {'>', {room, 90}}, {'/', {room, 91}},
                        {'^', {room, 92}},  {'<', {room, 94}}, {'v', {room, 96}}};
    return converted({rows, legend}).map().enemies.at(0).patrol;
}

TEST_CASE("a level is not mirrored: facing north, what was to the east is on the right") {
    const Map map = converted({{"#####", "..S.g"}, {{'S', {room, 19}}}}).map();
    CHECK(map.grid.size() == Cell(2, 5));
    CHECK(map.initial.position == glm::vec2(1.5, 2.5));
    CHECK(map.grid.tile(map.initial.position + map.initial.direction).kind == TileKind::wall);
    CHECK(map.enemies.at(0).position == map.initial.position + 3.0F * map.initial.plane);
    CHECK_FALSE(map.initial.mirrored());
}

TEST_CASE("starts face north, east, south and west, and enemies east, north, west and south") {
    for (const int turn : {0, 1, 2, 3}) {
        CHECK(converted({{"Sg"}, {{'S', {room, 19 + turn}}}}).map().spawns.at(0).degrees ==
              std::array{north, east, south, west}.at(turn));
        CHECK(enemy_of(108 + turn).degrees == std::array{east, north, west, south}.at(turn));
        CHECK(enemy_of(256 + turn).degrees == std::array{east, north, west, south}.at(turn));
    }
}

TEST_CASE("each trooper has its counterpart, from its difficulty up") {
    const std::map<std::string_view, std::array<int, 3>> codes{{"guard", {108, 144, 180}},
                                                               {"marksman", {116, 152, 188}},
                                                               {"gunner", {126, 162, 198}},
                                                               {"hound", {134, 170, 206}},
                                                               {"lurker", {216, 234, 252}}};
    for (const auto& [name, first] : codes) {
        for (const auto from : {Difficulty::easy, Difficulty::normal, Difficulty::hard}) {
            const int code = first.at(static_cast<std::size_t>(from));
            CHECK(spec_of(enemy_of(code).kind).name == name);
            CHECK(enemy_of(code + 7).difficulty == from);
            CHECK(enemy_of(code + 2).patrol.empty());
            CHECK(enemy_of(code + 6).patrol == Points{{0.5, 0.5}});
        }
    }
}

TEST_CASE("an enemy on an ambush floor is deaf, and so is a boss, who faces the way in") {
    CHECK_FALSE(enemy_of(108).deaf);
    CHECK(enemy_of(108, 106).deaf);
    for (const EnemySpawn& boss : {enemy_of(214), enemy_of(161, room, Edition::spear_of_destiny)}) {
        CHECK(spec_of(boss.kind).is_boss);
        CHECK(boss.deaf);
        CHECK(boss.degrees == west);
        CHECK(boss.drops == pickup_named("gold-key"));
    }
}

TEST_CASE("a patrol follows the turning points round to its start, through doors") {
    CHECK(patrol_in({">p|>v", ".###.", "^...<"}) ==
          Points{{0.5, 4.5}, {2.5, 4.5}, {2.5, 0.5}, {0.5, 0.5}});
}

TEST_CASE("a patrol that joins a loop, or meets an obstacle, returns the way that it came") {
    CHECK(
        patrol_in({"p.v#", "##>v", "##^<"}) ==
        Points{{0.5, 2.5}, {1.5, 2.5}, {1.5, 3.5}, {2.5, 3.5}, {2.5, 2.5}, {1.5, 2.5}, {0.5, 2.5}});
    CHECK(patrol_in({"p.v", "##.", "##o"}) == Points{{0.5, 2.5}, {1.5, 2.5}, {0.5, 2.5}});
    CHECK(patrol_in({"p.G."}) == Points{{0.5, 1.5}});
    CHECK(patrol_in({"p|#"}).empty());
}

TEST_CASE("a patrol goes diagonally, but cuts no corner") {
    CHECK(patrol_in({"...", "p/."}) == Points{{1.5, 1.5}, {0.5, 2.5}, {1.5, 1.5}});
    CHECK(patrol_in({"...", "p/#"}) == Points{{1.5, 1.5}});
}

TEST_CASE("a patrol with too many corners turns back early") {
    std::vector<std::string> zigzag{"p", "#"};
    for (int tooth = 0; tooth < 30; ++tooth) {
        zigzag[0] += "v>";
        zigzag[1] += ">^";
    }
    const Points points = patrol_in(zigzag);
    CHECK(points.size() == 63);
    CHECK(std::equal(points.begin(), points.end(), points.rbegin()));
}

TEST_CASE("doors keep their locks, and one that no key opens is a wall") {
    const Converted result = converted({{"Sg|GVex"}, {{'e', {100, 0}}, {'x', {96, 0}}}});
    const Grid& grid = result.map().grid;
    CHECK(grid.doors().size() == 4);
    CHECK(grid.tile({0, 2}).lock == Lock::none);
    CHECK(grid.tile({0, 3}).lock == Lock::gold);
    CHECK(grid.tile({0, 4}).lock == Lock::silver);
    CHECK(result.wall_at({0, 5}) == "steel-door");
    CHECK(result.notes.approximated == Counts{{"door that no key opens, as a wall", 1}});
}

TEST_CASE("a push wall is a secret, and so is a wall that a dead guard makes hollow") {
    const Converted result = converted({{"gS?#h!"}, {{'h', {1, 124}}, {'!', {room, 98}}}});
    CHECK(result.map().secrets == std::vector<Cell>{{0, 2}, {0, 4}});
    CHECK(result.notes.left_out.at("push wall's marker without a wall") == 1);
}

TEST_CASE("objects and pickups differ between the two games") {
    const DrawnLevel level{{"gSabc"}, {{'a', {room, 38}}, {'b', {room, 63}}, {'c', {room, 72}}}};
    const Converted wolfenstein = converted(level);
    CHECK(wolfenstein.notes.left_out == Counts{{"kitchen rack", 1}, {"unknown object 72", 1}});
    CHECK(wolfenstein.map().sprites.at(0).solid);

    const Map spear = converted(level, Edition::spear_of_destiny).map();
    CHECK(spear.sprites.at(0).solid);
    CHECK_FALSE(spear.sprites.at(1).solid);
    CHECK(spear.pickups == std::vector<Pickup>{{{0.5, 4.5}, pickup_named("ammo")}});
}

TEST_CASE("what is approximated or left out is counted by name, and what is the same is not") {
    const Converted result =
        converted({{"oSgkffbx"}, {{'f', {room, 116}}, {'b', {room, 224}}, {'x', {70, 0}}}});
    CHECK(result.notes.approximated ==
          Counts{{"officer, as marksman", 2}, {"unknown wall 70, as grey stone", 1}});
    CHECK(result.notes.left_out == Counts{{"ghost", 1}});
}

TEST_CASE("a start or a key in a doorway or a wall steps out of it") {
    const Map map = converted({{"S.Ek."}, {{'S', {90, 20}}, {'k', {1, 43}}}}).map();
    CHECK(map.spawns.at(0).position == glm::vec2(0.5, 1.5));
    CHECK(map.pickups.at(0).position == glm::vec2(0.5, 4.5));
}

TEST_CASE("a level with more than a map may hold keeps the limit, and says so") {
    const auto [letter, what, limit] = GENERATE(table<char, std::string, std::size_t>({
        {'k', "pickup", map_limits::pickups},
        {'g', "enemy", map_limits::enemies},
        {'?', "push wall", map_limits::secrets},
        {'|', "door", map_limits::doors},
    }));
    DrawnLevel level{std::vector(130, std::string(130, letter))};
    level.rows[0].replace(0, 2, "ES");
    CHECK(converted(level).notes.left_out ==
          Counts{{what + " past a level's limit of " + std::to_string(limit),
                  130 * 130 - 2 - static_cast<int>(limit)}});
}

} // namespace
} // namespace raywire::test
