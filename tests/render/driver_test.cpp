// What another driver or a real GPU may do differently: order, limits and refusals.
#include "client/gl/program.hpp"
#include "client/render/see_through_walls.hpp"
#include "tests/render/intercept.hpp"
#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

/// Every other cell is a tower of see-through wall, but for a clear road along y = 10.
Map field_of_fences(int side, const std::vector<Surface>& storeys) {
    Tile fence = wall_of(storeys, 32);
    fence.see_through = true;
    Map map = open_field(side);
    std::vector<Tile> tiles = map.grid.tiles();
    tiles.push_back(fence);
    std::vector<TileId> cells;
    for (int x = 0; x < side; ++x) {
        for (int y = 0; y < side; ++y) {
            cells.push_back(
                static_cast<TileId>((x + y) % 2 == 0 && y != 10 ? tiles.size() - 1 : 0));
        }
    }
    map.grid = Grid({side, side}, std::move(cells), std::move(tiles));
    return map;
}

/// A driver that refuses every shader with `word` in it.
Intercept<&glShaderSource> refusing(const std::string& word) {
    need_opengl();
    return Intercept<&glShaderSource>(
        [word](GLuint shader, GLsizei, const GLchar* const* text, const GLint*) {
            const char* broken = "#version 430 core\nnonsense";
            const bool refused = std::string_view(*text).find(word) != std::string_view::npos;
            Intercept<&glShaderSource>::real(shader, 1, refused ? &broken : text, nullptr);
        });
}

} // namespace

TEST_CASE("of many things in one place the map's last shows") {
    Map map = open_field();
    constexpr int count = 3000; // Many work groups, and more than one block of the visibility mask.
    SECTION("sprites") {
        map.sprites.assign(count, {{14, 16}, TextureId{0}});
        map.sprites.back().texture = TextureId{8};
    }
    SECTION("meshes") {
        map.meshes.assign(count, sheet_at({14, 16, 0}, red));
        map.meshes.back().surface = green;
    }
    Stage stage(map, art_with_sheet());
    stage.scene.camera = camera_at({4, 16}, 0);
    const Rgba seen = stage.seen_at({14, 16, 0.5F});
    CHECK((seen.r == 0 && seen.g > 100));
}

TEST_CASE("of equal lamps a mesh takes the map's first two") {
    Map map = open_field();
    map.ambient = black;
    map.meshes = {sheet_at({14, 16, 0}, white)};
    // The two chosen lights are point lights; the third only adds to the ambient term.
    const Light front{{12, 16, 0.5F}, white, 10, 0.2F};
    const Light behind{{16, 16, 0.5F}, white, 10, 0.2F};
    const auto brightness_with = [&](const std::array<Light, 3>& lamps) {
        map.lights.assign(2500, {{1, 1, 0.5F}, white, 0.5F, 1});
        for (std::size_t i = 0; i < lamps.size(); ++i) {
            map.lights[1200 * i] = lamps[i];
        }
        Stage stage(map, art_with_sheet());
        stage.scene.camera = camera_at({10, 16}, 0);
        return stage.seen_at({14, 16, 0.5F}).r;
    };
    const int front_first = brightness_with({front, behind, behind});
    CHECK(brightness_with({behind, front, behind}) == front_first);
    CHECK(brightness_with({behind, behind, front}) < 0.6 * front_first);
}

TEST_CASE("any number of fences is drawn within the least limits of OpenGL 4.3") {
    need_opengl();
    GLsizeiptr largest = 0;
    const Intercept<&glBufferData> watch(
        [&](GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
            largest = std::max(largest, size);
            Intercept<&glBufferData>::real(target, size, data, usage);
        });
    const int side = GENERATE(128, 1024);
    Stage stage(field_of_fences(side, {red}));
    stage.size = {40, 30};
    for (const float x : {2.0F, static_cast<float>(side - 4)}) {
        stage.scene.camera = camera_at({x - 0.5F, 10.5F}, 90);
        const Rgba seen = stage.seen_at({x - 0.5F, 11, 0.5F});
        CHECK((seen.r > 100 && seen.g == 0));
    }
    CHECK(largest > 1 << 20);
    CHECK(largest <= 1 << 24);
}

TEST_CASE("where fences are too many, those near the eye are whole") {
    std::vector<Surface> stripes(32, red);
    for (std::size_t storey = 1; storey < stripes.size(); storey += 2) {
        stripes[storey] = green;
    }
    SeeThroughWalls walls(field_of_fences(256, stripes).grid);
    const auto panels_at = [&](Cell cell) {
        const auto panels = walls.panels_around(cell).value();
        CHECK(panels.size() <= SeeThroughWalls::most_panels);
        return std::ranges::count(panels, cell + 12, &WallPanel::cell);
    };
    CHECK(panels_at({100, 100}) == 4 * 32);
    CHECK_FALSE(walls.panels_around({101, 101}));
    CHECK(panels_at({200, 200}) == 4 * 32);
}

TEST_CASE("a refused shader costs only its part of the picture, and the player is told") {
    Map map = open_field();
    map.day = Day{.hour = 12};
    map.meshes = {sheet_at({12, 15, 0})};
    fill(map, {14, 16}, {14, 20}, wall_of({green}, 2));
    const auto [word, missing, has_meshes] = GENERATE(table<std::string, std::string, bool>({
        {"in no shader", "", true},
        {"gl_PointCoord", "without falling snow.", true},
        {"groups_per_light", "without lights and shadows.", true},
        {"struct MeshInstance", "without models and fences.", false},
        {"int cluster_at", "without lights, falling snow, models and fences.", false},
        {"struct Roofs", "without lights, the sky and tall walls.", true},
    }));
    CAPTURE(word);
    const auto driver = refusing(word);
    Stage stage(map, art_with_sheet());
    forget_opengl_complaints();
    stage.scene.camera = camera_at({8, 16}, 0);
    stage.scene.climate.weather.snow = 0.001F;

    CHECK(stage.renderer.fallback_notice().empty() == missing.empty());
    CHECK_THAT(stage.renderer.fallback_notice(), ContainsSubstring(missing));
    const Rgba wall = stage.seen_at({14, 17, 0.5F});
    CHECK(wall.g > 2 * wall.r + 20);
    const Rgba sheet = stage.seen_at({12, 15, 0.5F});
    CHECK((sheet.r > 2 * sheet.g + 20) == has_meshes);
}

TEST_CASE("a driver that refuses even the plainest shaders is an error that names one") {
    const auto driver = refusing("void main");
    CHECK_THROWS_WITH(Stage(open_field()),
                      ContainsSubstring("refused the shader raycast/raycast_spans.comp"));
    forget_opengl_complaints();
}
