#include "common/generate/generate.hpp"
#include "server/arena/distance_field.hpp"
#include "tests/endless/endless.hpp"

#include <set>

namespace raywire::test {
namespace {

constexpr int quarter_side = 2 * chunk_side;

/// Whole quarters, one set of them across the wrap.
struct Sample {
    Sample(int seed, Cell corner)
        : palette(endless_map(seed)),
          window(generate_window(palette.endless.value(), corner + ChunkWindow::reach)),
          map(assemble(window, palette)) {}

    const std::string& texture_name(const Surface& surface) const {
        return map.textures.at(static_cast<std::size_t>(std::get<TextureId>(surface))).image.name;
    }

    Map palette;
    ChunkWindow window;
    Map map;
};

Sample any_sample() {
    const int seed = GENERATE(range(1, 9));
    const Cell corner = GENERATE(Cell{-128, -128}, Cell{32'640, 32'640}, Cell{19'968, -7'040});
    UNSCOPED_INFO("seed " << seed << " at " << corner.x);
    return {seed, corner};
}

template <typename Visit>
void for_each_cell(const Grid& grid, Visit visit) {
    for (int i = 0; i < grid.size().x * grid.size().y; ++i) {
        visit(Cell(i / grid.size().y, i % grid.size().y));
    }
}

TEST_CASE("a chunk is the same whatever was made before it, with whichever compiler") {
    const Endless world{.seed = 7};
    const ChunkWindow window = generate_window(world, {0, 0});
    for (auto offset = ChunkWindow::nearest_first().rbegin();
         offset != ChunkWindow::nearest_first().rend(); ++offset) {
        const Chunk other_seed = generate_chunk({.seed = 8}, window.first + *offset);
        const Chunk again = generate_chunk(world, window.first + *offset);
        CHECK(again == *window.at(*offset));
        CHECK(again != other_seed);
    }

    // Friends on other systems share seeds. This changes whenever the generator does.
    std::uint64_t sum = 0;
    for (const SharedChunk& chunk : window.chunks) {
        for (const TileId tile : chunk->cells) {
            sum = sum * 31 + static_cast<std::uint64_t>(tile);
        }
        for (const Prop prop : chunk->meshes) {
            sum = sum * 31 + prop.prototype + prop.x + prop.y;
        }
    }
    CHECK(sum == 0xfd9475dd6e366059U);
}

TEST_CASE("every street and room of an endless city can be walked to") {
    Sample sample = any_sample();
    const Terrain terrain(sample.map);
    const DistanceField field(terrain, {3, 3});
    int cut_off = 0;
    // The last quarters open onto roads that are outside the window.
    for_each_cell(sample.map.grid, [&](Cell cell) {
        cut_off += int{std::max(cell.x, cell.y) < 3 * quarter_side && terrain.is_walkable(cell) &&
                       field.steps_from(cell) == DistanceField::unreachable};
    });
    CHECK(cut_off == 0);

    std::set<std::pair<float, float>> places;
    for (const Pickup& pickup : sample.map.pickups) {
        CHECK(terrain.is_walkable(pickup.position));
        CHECK(places.emplace(pickup.position.x, pickup.position.y).second);
    }
    CHECK(std::ranges::all_of(sample.map.spawns, [&](const Spawn& spawn) {
        return terrain.is_walkable(spawn.position);
    }));
    CHECK(std::ranges::all_of(sample.window.chunks, [&](const SharedChunk& chunk) {
        return !chunk->spawns.empty() && fits(*chunk, sample.palette);
    }));
}

TEST_CASE("roads and rooms and doors carry on across the borders of chunks") {
    const Sample sample = any_sample();
    const Grid& grid = sample.map.grid;
    const auto is_road = [&](Cell cell) {
        const Tile& tile = grid.tile(cell);
        const std::string& name =
            sample.texture_name(tile.kind == TileKind::open    ? tile.floor
                                : tile.storeys[0].index() == 0 ? tile.storeys[0]
                                                               : tile.floor);
        return tile.height <= 1 &&
               (name == "asphalt" || name.starts_with("road-line") || name.starts_with("crossing"));
    };
    const auto is_outer_wall = [&](Cell cell) {
        return grid.tile(cell).kind != TileKind::open && grid.tile(cell).height > 1;
    };
    int roads = 0;
    int rooms = 0;
    int seams = 0;
    for_each_cell(grid, [&](Cell cell) {
        for (const Cell step : {Cell{1, 0}, Cell{0, 1}}) {
            const int along = step.x != 0 ? cell.x : cell.y;
            const Cell before = cell - step;
            if (along % chunk_side != 0 || along == 0) {
                continue;
            }
            // Inside a quarter, the side of a road may lie on a border.
            if (along % quarter_side == 0) {
                roads += int{is_road(cell)};
                seams += int{is_road(cell) && !is_road(before)};
            }
            if (!is_outer_wall(cell) && !is_outer_wall(before)) {
                rooms += int{grid.tile(cell).ceiling.has_value()};
                seams += int{grid.tile(cell).ceiling != grid.tile(before).ceiling};
            }
        }
    });
    CHECK(roads > 100);
    CHECK(rooms > 100);
    CHECK(seams == 0);

    CHECK(std::ranges::all_of(grid.doors(), [&](const Door& door) {
        const Cell through = door.passage == Axis::x ? Cell{1, 0} : Cell{0, 1};
        const Cell beside{through.y, through.x};
        const auto leads_on = [&](Cell cell) {
            return !grid.contains(cell) || grid.tile(cell).kind != TileKind::wall;
        };
        return leads_on(door.cell + through) && leads_on(door.cell - through) &&
               is_outer_wall(door.cell + beside) && is_outer_wall(door.cell - beside);
    }));
}

TEST_CASE("no room of a city shows its facade inside") {
    const Map map = GENERATE(Sample(1, {0, 0}).map, generate_city(1, 80));
    int lined = 0;
    int bare = 0;
    for_each_cell(map.grid, [&](Cell cell) {
        const Tile& tile = map.grid.tile(cell);
        if (tile.ceiling && tile.kind != TileKind::door) {
            ++(tile.lining ? lined : bare);
        }
    });
    CHECK(lined > 500);
    CHECK(bare == 0);
}

TEST_CASE(
    "about 400 lit buildings stand around a player, with every kind of landmark in a few windows") {
    constexpr int windows = 24;
    int buildings = 0;
    std::set<std::string> models;
    for (int i = 0; i < windows; ++i) {
        const Sample sample(i, {1280 * i, -768 * i});
        // Each has one lamp on its ceiling.
        buildings +=
            static_cast<int>(std::ranges::count(sample.map.sprites, false, &Sprite::solid));
        CHECK(sample.map.lights.size() > 600);
        for (const Mesh& mesh : sample.map.meshes) {
            models.insert(mesh.model.name);
        }
    }
    CHECK(buildings / windows == Approx(400).margin(40));
    for (const char* model : {"spire", "dome", "obelisk", "crane", "stall", "statue", "hip-roof"}) {
        CHECK(models.contains(model));
    }
}

TEST_CASE("the avenue at the start is clear all the way round the world") {
    const Map palette = endless_map(GENERATE(7, Endless::last_seed));
    Terrain terrain(palette);
    int blocked = 0;
    for (int y = 0; y < 65'536; ++y) {
        const Cell cell = on_avenue(y).position.cell();
        if (!terrain.contains(cell)) {
            terrain.forget_if([](ChunkKey) { return true; });
            terrain.add(
                std::make_shared<Chunk>(generate_chunk(*palette.endless, ChunkKey::of(cell))));
        }
        blocked += int{!terrain.is_walkable(cell) || !terrain.solid_sprites_near(cell).empty()};
    }
    CHECK(blocked == 0);
}

} // namespace
} // namespace raywire::test
