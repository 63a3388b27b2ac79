#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

bool is_red(Rgba pixel) {
    return pixel.r > 100 && pixel.g == 0 && pixel.b == 0;
}

} // namespace

TEST_CASE("a mesh is scaled and then turned and then moved") {
    Map map = open_field();
    map.meshes = {sheet_at({14, 16, 1})};
    // Twice as high and half as wide, and then laid on its side with its top toward -y.
    map.meshes[0].scale = {1, 0.5F, 2};
    map.meshes[0].rotation_degrees = {90, 0, 0};
    Stage stage(map, art_with_sheet());
    stage.scene.camera = camera_at({10, 16}, 0);
    CHECK(is_red(stage.seen_at({14, 14.05F, 1.2F})));
    CHECK(is_red(stage.seen_at({14, 15.95F, 0.8F})));
    for (const glm::vec3 outside :
         {glm::vec3{14, 13.95F, 1}, {14, 16.05F, 1}, {14, 15, 1.3F}, {14, 15, 0.7F}}) {
        CHECK_COLOUR(stage.seen_at(outside), blue);
    }
}

TEST_CASE("a mesh wears its texture upright, however far from zero its coordinates are") {
    MapArt art = art_with_sheet();
    const float repeats = GENERATE(0.0F, -3.0F, 40'000.0F);
    for (auto& vertex : art.models["sheet"].vertices) {
        vertex.uv += repeats;
    }
    art.textures[0].image.at(0, 0) = pixel_of(red);
    Map map = open_field();
    map.meshes = {sheet_at({12, 16, 0}, TextureId{0})};
    Stage stage(map, art);
    stage.scene.camera = camera_at({10, 16}, 0);
    CHECK(is_red(stage.seen_at({12, 16.4F, 0.9F})));
    CHECK_FALSE(is_red(stage.seen_at({12, 15.6F, 0.9F})));
    CHECK_FALSE(is_red(stage.seen_at({12, 16.4F, 0.1F})));
}

TEST_CASE("each of many instances of a model shows where it stands") {
    Map map = open_field();
    for (int index = 0; index < 60; ++index) {
        map.meshes.push_back(
            sheet_at(glm::vec3(30, 5, 1) + glm::vec3(0, index % 12, index / 12) * 2.0F));
    }
    Stage stage(map, art_with_sheet());
    stage.scene.camera = camera_at({5, 16}, 0);
    const Image image = stage.picture();
    for (const Mesh& mesh : map.meshes) {
        const glm::ivec2 on = stage.pixel_at(mesh.position + glm::vec3(0, 0, 0.5F));
        const glm::ivec2 beside = stage.pixel_at(mesh.position + glm::vec3(0, 1, 0.5F));
        CHECK((is_red(image.at(on.x, on.y)) && !is_red(image.at(beside.x, beside.y))));
    }
}

TEST_CASE("a mesh that passes through a sprite and a wall shows only where it is nearest") {
    Map map = open_field();
    if (GENERATE(false, true)) {
        map.grid = Grid({32, 32}, std::vector<TileId>(32 * 32), {Tile{}, wall_of({white})});
    }
    fill(map, {15, 0}, {15, 31}, wall_of({grey}));
    map.sprites = {{{14, 16}, TextureId{8}}};
    // It stands along the line x + y = 30, from (12.6, 17.4) to (15.4, 14.6).
    map.meshes = {sheet_at({14, 16, 0})};
    map.meshes[0].scale.y = 4;
    map.meshes[0].rotation_degrees.z = 45;
    Stage stage(map, art_with_sheet());
    stage.scene.camera = camera_at({10, 16}, 0);
    CHECK(is_red(stage.seen_at({13.9F, 16.1F, 0.5F})));
    CHECK_COLOUR(stage.seen_at({14.1F, 15.9F, 0.5F}), green);
    CHECK(is_red(stage.seen_at({14.9F, 15.1F, 0.5F})));
    CHECK_COLOUR(stage.seen_at({15.1F, 14.9F, 0.5F}), grey);
}

TEST_CASE("a mesh is lit by Lambert's law and not through a wall") {
    Map map = open_field();
    map.ambient = black;
    map.meshes = {sheet_at({14, 16, 0}, white)};
    fill(map, {13, 14}, {13, 14}, wall_of({white}, 2));
    Stage stage(map, art_with_sheet());
    stage.scene.camera = camera_at({10, 16}, 0);
    const auto lit_from = [&](glm::vec2 offset) {
        stage.scene.lights = {{{glm::vec2(14, 16) + offset, 0.5F}, white, 10, 0.5F}};
        return static_cast<double>(stage.seen_at({14, 16, 0.5F}).r);
    };
    const double head_on = lit_from({-3, 0});
    CHECK(head_on > 150);
    // At 60 degrees it takes half the light, which shows as the square root of a half.
    CHECK(lit_from({-1.5F, 2.598F}) / head_on == Approx(0.707).margin(0.02));
    CHECK(lit_from({-1.5F, -2.598F}) == 0);
    CHECK(lit_from({3, 0}) == 0);
}

TEST_CASE("a mesh shows its materials' textures and colours, and blends its vertices' colours") {
    MapArt art = art_with_sheet();
    Model& sheet = art.painted_models["sheet"] = art.models["sheet"];
    sheet.materials = {{}, {.colour = blue, .texture = "leaf.png"}};
    sheet.triangle_materials = {0, 1}; // The lower triangle, and the upper.
    art.material_textures["leaf.png"] = TextureId{8};
    Map map = open_field();
    map.meshes = {sheet_at({12, 16, 0}), sheet_at({12, 17, 0})};
    map.meshes[0].materials = true;
    const auto seen_at = [&](glm::vec3 point) {
        Stage stage(map, art);
        stage.scene.camera = camera_at({10, 16}, 0);
        return stage.seen_at(point);
    };
    const Rgba upper = seen_at({12, 16, 0.9F});
    CHECK((upper.g > 100 && upper.r == 0 && upper.b == 0));
    CHECK(is_red(seen_at({12, 16, 0.1F})));
    CHECK(is_red(seen_at({12, 17, 0.9F})));

    sheet.materials[0].colour = green;
    CHECK(seen_at({12, 16, 0.1F}) == upper);
    sheet.vertex_colours = {red, red, blue, {}, {}, {}};
    const Rgba blend = seen_at({12, 16, 0.25F});
    CHECK(blend.g == 0);
    CHECK(blend.r == Approx(3 * blend.b).margin(12));
}
