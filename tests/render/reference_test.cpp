#include "client/render/scenery.hpp"
#include "common/endless/endless.hpp"
#include "common/world/standard_tiles.hpp"
#include "tests/render/reference.hpp"
#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

#include <glm/geometric.hpp>

#include <random>

using namespace raywire;
using namespace raywire::test;

namespace {

constexpr TextureId lattice{7};

class Rng {
public:
    explicit Rng(int seed) : engine_(seed) {}
    int below(int limit) { return static_cast<int>(engine_() % limit); }
    float between(float low, float high) {
        return low + (high - low) * static_cast<float>(below(100'000)) / 100'000;
    }

private:
    std::mt19937 engine_;
};

/// Red and green identify the texture at any mipmap level, and blue identifies the texel.
MapArt labelled_art(int count = 11) {
    MapArt art;
    for (int id = 0; id <= count; ++id) {
        Image image = Image::filled(4, 4);
        for (int texel = 0; texel < 16; ++texel) {
            const bool hole =
                id >= static_cast<int>(lattice) && id < 11 && texel % 4 < 2 && texel < 8;
            image.pixels[texel] =
                pixel_of(Colour(id % 12 + 1, 12 - (id + id / 12) % 12, texel) / Colour(12, 12, 15));
            image.pixels[texel].a = hole ? 0 : 255;
        }
        art.textures.push_back({image});
    }
    art.door_frame = art.textures.back();
    art.textures.pop_back();
    return art;
}

/// The first tile fills the gaps, the second surrounds the grid, and the others are strewn about.
Map random_map(Rng& rng, const std::vector<Tile>& tiles) {
    const Cell size{3 + rng.below(19), 3 + rng.below(19)};
    std::vector<TileId> cells(size.x * size.y);
    for (std::size_t cell = 1; cell < cells.size(); ++cell) {
        cells[cell] =
            static_cast<TileId>(rng.below(3) == 0 ? rng.below(static_cast<int>(tiles.size())) : 0);
    }
    Map map{.grid = Grid(size, cells, tiles), .sky = GradientSky{blue, blue}};
    for (int sprite = 0; sprite < size.x * size.y / 8; ++sprite) {
        const auto v_div = static_cast<float>(1 + rng.below(3));
        map.sprites.push_back({glm::vec2{rng.between(0, 1), rng.between(0, 1)} * glm::vec2(size),
                               static_cast<TextureId>(8 + rng.below(3)),
                               static_cast<float>(1 + rng.below(3)), v_div,
                               rng.between(-500, 500) * (1 - 1 / v_div)});
    }
    return map;
}

Scene random_scene(Rng& rng, const Map& map) {
    Scene scene;
    glm::vec2 position;
    do {
        position = glm::vec2{rng.between(0, 1), rng.between(0, 1)} * glm::vec2(map.grid.size());
    } while (map.grid.tile(position).kind == TileKind::wall);
    scene.camera = camera_at(position, rng.between(0, 360));
    scene.camera.plane_length = rng.between(0.4F, 1);
    scene.camera.mirrored = rng.below(4) == 0;
    scene.camera.eye_height = rng.between(0.2F, 0.8F);
    scene.camera.pitch = rng.between(-0.3F, 0.3F);
    for (auto door = static_cast<int>(map.grid.doors().size()) - 1; door >= 0;
         door -= 1 + rng.below(2)) {
        scene.doors.push_back({map.grid.doors()[door].cell, std::min(rng.between(0, 1.3F), 1.0F)});
    }
    return scene;
}

/// Blue is not compared where a pixel's footprint is large, since mipmapping blends texels there.
int wrong_pixels(const Image& image, const std::vector<Traced>& traced) {
    int wrong = 0;
    for (int row = 0; row < image.height; ++row) {
        for (int column = 0; column < image.width; ++column) {
            const auto at = [&](int right, int down) -> const Traced& {
                return traced[std::clamp(row + down, 0, image.height - 1) * image.width +
                              std::clamp(column + right, 0, image.width - 1)];
            };
            const auto near = [&](int right, int down) {
                return glm::distance(at(right, down).uv, at(0, 0).uv) < 0.125F;
            };
            const bool sharp = near(-1, 0) && near(1, 0) && near(0, -1) && near(0, 1);
            Rgba pixel = image.at(column, row);
            pixel.b = sharp ? pixel.b : pixel_of(at(0, 0).colour).b;
            wrong += int{difference(pixel, at(0, 0).colour) > 2 && (sharp || !at(0, 0).cut_out)};
        }
    }
    return wrong;
}

void check_random_maps(const std::vector<Tile>& tiles) {
    const int seed = GENERATE(range(1, 7));
    Rng rng(seed);
    const MapArt art = labelled_art();
    const Map map = random_map(rng, tiles);
    Stage stage(map, art);
    stage.drop_shadows(map);
    for (int view = 0; view < 5; ++view) {
        stage.scene = random_scene(rng, map);
        stage.size = {90 + rng.below(140), 90 + rng.below(140)};
        CAPTURE(seed, view);
        // A ray may graze an edge. A whole row or column that is wrong is more than this allows.
        CHECK(wrong_pixels(stage.picture(), trace(map, art, stage.scene, stage.size)) < 45);
    }
}

Tile door_of(std::vector<Surface> storeys, float height, std::optional<Surface> ceiling) {
    return {.kind = TileKind::door,
            .storeys = std::move(storeys),
            .height = height,
            .ceiling = ceiling};
}

} // namespace

TEST_CASE("random mazes with sprites look as a ray tracer shows them") {
    std::vector<Tile> tiles = standard_tiles(ground_of(TextureId{3}, Colour{0.2F, 0.4F, 0.6F}));
    tiles.resize(8);
    check_random_maps(tiles);
}

TEST_CASE("random mazes with doors and fences and varied floors look as a ray tracer shows them") {
    check_random_maps({ground_of(TextureId{3}, TextureId{6}), wall_of({TextureId{0}}),
                       wall_of({green}), ground_of(red, TextureId{2}),
                       ground_of(TextureId{4}, grey), door_of({TextureId{5}}, 1, TextureId{1}),
                       Tile{.kind = TileKind::wall, .storeys = {lattice}, .see_through = true}});
}

TEST_CASE("random towns with towers and roofs and gates look as a ray tracer shows them") {
    Tile fence = wall_of({lattice}, 1.5F);
    fence.see_through = true;
    Tile counter = wall_of({TextureId{2}}, 0.25F);
    counter.ceiling = green;
    counter.lining = red;
    Tile room = ground_of(TextureId{2}, TextureId{6});
    room.lining = TextureId{3};
    check_random_maps({ground_of(TextureId{3}, std::nullopt), wall_of({TextureId{0}}, 2),
                       wall_of({TextureId{1}, red, TextureId{2}}, 4.5F), wall_of({TextureId{4}}),
                       wall_of({TextureId{5}}, 0.375F), ground_of(TextureId{4}, TextureId{6}),
                       ground_of(grey, red), door_of({TextureId{5}, TextureId{1}}, 3, TextureId{6}),
                       door_of({TextureId{6}, green}, 2, std::nullopt),
                       door_of({TextureId{6}}, 1, std::nullopt), fence, counter, room});
}

TEST_CASE("the chunks of an endless city look as a ray tracer shows them, also across the wrap") {
    Map palette = with_palette({.endless = Endless{.seed = 3}, .sky = GradientSky{blue, blue}});
    palette.lights.clear();
    palette.meshes.clear();
    const MapArt art = labelled_art(static_cast<int>(palette.textures.size()));
    Stage stage(palette, art);
    stage.size = {120, 90};
    Rng rng(1);
    for (const Cell middle : {Cell{0, 0}, Cell{20'000, -20'000}, Cell{32'767, 32'767}}) {
        ChunkWindow window = generate_window(*palette.endless, middle);
        for (SharedChunk& chunk : window.chunks) {
            chunk = std::make_shared<Chunk>(Chunk{chunk->key, chunk->cells, chunk->sprites});
        }
        const Map map = assemble(window, palette);
        stage.drop_shadows(map);
        for (int view = 0; view < 4; ++view) {
            stage.scene = random_scene(rng, map);
            CAPTURE(middle.x, view);
            // Larger coordinates round more rays onto the next texel. This is still under a column.
            CHECK(wrong_pixels(stage.picture(), trace(map, art, stage.scene, stage.size)) < 80);
        }
    }
}
