#include "common/generate/city_parts.hpp"
#include "common/generate/generate.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <fstream>
#include <set>

namespace raywire {
namespace {

using Generator = Map (*)(std::uint64_t, int);
constexpr std::array<Generator, 3> generators{generate_arena, generate_maze, generate_city};

/// How many separate regions the cells that `belongs` accepts form.
template <typename Belongs>
int count_regions(Cell size, Belongs belongs) {
    const Area whole{{0, 0}, size};
    std::vector<bool> seen(size.x * size.y);
    std::vector<Cell> frontier;
    const auto visit = [&](Cell cell) {
        const bool is_new =
            whole.contains(cell) && !seen[cell.x * size.y + cell.y] && belongs(cell);
        if (is_new) {
            seen[cell.x * size.y + cell.y] = true;
            frontier.push_back(cell);
        }
        return is_new;
    };
    int regions = 0;
    whole.for_each([&](Cell start) {
        regions += visit(start) ? 1 : 0;
        while (!frontier.empty()) {
            const Cell cell = frontier.back();
            frontier.pop_back();
            std::ranges::for_each(steps, [&](Cell step) { visit(cell + step); });
        }
    });
    return regions;
}

/// Solid sprites count as filling their cells.
void check_playable(const Map& map) {
    const Grid& grid = map.grid;
    std::vector<bool> blocked(grid.size().x * grid.size().y);
    const auto index = [&grid](Cell cell) { return cell.x * grid.size().y + cell.y; };
    for (const Sprite& sprite : map.sprites) {
        blocked[index(sprite.position)] = blocked[index(sprite.position)] || sprite.solid;
    }
    const auto is_free = [&](Cell cell) {
        return grid.tile(cell).kind != TileKind::wall && !blocked[index(cell)];
    };
    CHECK(count_regions(grid.size(), is_free) == 1);
    CHECK(map.spawns.size() >= 2);
    CHECK(map.pickups.size() >= 2);
    CHECK(std::ranges::all_of(map.spawns, is_free, &Spawn::position));
    CHECK(std::ranges::all_of(map.pickups, is_free, &Pickup::position));
    CHECK(std::ranges::all_of(grid.doors(), [&](const Door& door) {
        const Cell through = steps[door.passage == Axis::x ? 0 : 1];
        return is_free(door.cell + through) && is_free(door.cell - through);
    }));
}

} // namespace

TEST_CASE("at every small size, a generated map is connected and reads back as it was written") {
    const int kind = GENERATE(0, 1, 2);
    for (int size = min_generated_size; size <= 72; ++size) {
        CAPTURE(kind, size);
        const Map map = generators.at(kind)(size * 7, size);
        CHECK(map.grid.size() == Cell(size));
        check_playable(map);
        const MapReading reading = read_map(write_map(map), "generated");
        CHECK(reading.warnings.empty());
        CHECK(reading.map == map);
    }
}

TEST_CASE("no two of an arena's pickups lie in one cell") {
    for (int size = min_generated_size; size <= 72; ++size) {
        CAPTURE(size);
        std::set<std::pair<int, int>> taken;
        for (const Pickup& pickup : generate_arena(1, size).pickups) {
            CHECK(taken.emplace(pickup.position.x, pickup.position.y).second);
        }
    }
}

TEST_CASE("the largest generated maps are connected and within every limit") {
    const Map map = generators.at(GENERATE(0, 1, 2))(3, map_limits::side);
    check_playable(map);
    CHECK(read_map(write_map(map), "generated").map == map);
}

TEST_CASE("a seed always gives the same map, and another seed another") {
    const Generator generate = generators.at(GENERATE(0, 1, 2));
    CHECK(generate(5, 40) == generate(5, 40));
    CHECK(generate(5, 40).grid != generate(6, 40).grid);
    CHECK_THROWS(generate(5, min_generated_size - 1));
    CHECK_THROWS(generate(5, map_limits::side + 1));
}

TEST_CASE("the bundled city is what its seed gives, with whichever compiler") {
    std::ifstream file(RAYWIRE_SOURCE_DIR "/maps/city.yaml");
    const std::string bundled(std::istreambuf_iterator<char>(file), {});
    INFO("after changing the generator, run: raywire-tool generate city -o maps/city.yaml");
    CHECK((write_map(generate_city(1, 80)) == bundled));
}

TEST_CASE("a block has 4 to 12 buildings, each with a door, an awning and a light") {
    Random random(1);
    Area{Cell(min_block_side), Cell(42)}.for_each([&random](Cell size) {
        CAPTURE(size.x, size.y);
        MapBuilder builder(46, "pavement", "sky");
        build_block(builder, random, {Cell(2), 2 + size}, 12);
        builder.add_spawn({0, 0}, {1, 0});
        const Map map = std::move(builder).finish();
        const auto rooms =
            static_cast<std::size_t>(count_regions(map.grid.size(), [&map](Cell cell) {
                return map.grid.tile(cell).kind == TileKind::open && map.grid.tile(cell).ceiling;
            }));
        CHECK((rooms >= 4 && rooms <= 12));
        CHECK(map.grid.doors().size() >= rooms);
        CHECK(map.meshes.size() >= rooms);
        CHECK(map.lights.size() >= rooms);
    });
}

TEST_CASE("a 256x256 city has a running day and at least 400 street lamps") {
    const Map city = generate_city(GENERATE(1, 2, 3), 256);
    CHECK(city.day.value_or(Day{}).seconds > 0);
    CHECK(std::ranges::count(city.lights, true, &Light::night_only) >= 400);
}

} // namespace raywire
