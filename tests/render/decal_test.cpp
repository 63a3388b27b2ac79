// Blob shadows, marks, and the textures that move.
#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;
using namespace raywire::test;

TEST_CASE("what stands on the ground darkens it, and what hangs does not") {
    Map map = open_field();
    const auto [lift, is_shaded] = GENERATE(table<float, bool>({{0, true}, {0.6F, false}}));
    SECTION("a sprite") {
        map.sprites = {{.position = {13, 16}, .texture = TextureId{8}, .v_move = 1000 * lift}};
    }
    SECTION("a mesh") {
        map.meshes = {sheet_at({13, 16, lift})};
    }
    Stage stage(map, art_with_sheet());
    stage.scene.camera = camera_at({11, 16}, 0);
    CHECK((stage.seen_at({12.96F, 16, 0}).r < 200) == is_shaded);
    CHECK_COLOUR(stage.seen_at({12.1F, 16, 0}), white);
}

TEST_CASE("a heap of sprites casts the shadow of its largest") {
    const auto ground_under = [](std::size_t small_ones) {
        Map map = open_field();
        map.sprites.assign(small_ones, {.position = {13, 16}, .texture = TextureId{8}, .u_div = 2});
        map.sprites.push_back({.position = {13, 16}, .texture = TextureId{8}});
        Stage stage(map);
        stage.scene.camera = camera_at({11, 16}, 0);
        return stage.seen_at({12.8F, 16, 0});
    };
    CHECK(ground_under(0).r < 200);
    CHECK(ground_under(50) == ground_under(0));
}

TEST_CASE("a moving sprite's shadow goes with it, and is not drawn on a wall in front of it") {
    Map map = open_field();
    fill(map, {12, 17}, {12, 17}, wall_of({green}));
    Stage stage(map);
    stage.scene.camera = camera_at({10, 16}, 0);
    stage.scene.sprites = {{.centre = {13, 15, 0.5F}, .shadow = 0.5F}};
    CHECK(stage.seen_at({13, 15, 0}).r < 128);

    const Rgba wall = stage.seen_at({12, 17.1F, 0.25F});
    stage.scene.sprites.front().centre = {14, 18.2F, 0.5F}; // On the line through that pixel.
    CHECK_COLOUR(stage.seen_at({13, 15, 0}), white);
    CHECK(stage.seen_at({12, 17.1F, 0.25F}) == wall);
}

TEST_CASE("a mark shows on its wall, and is cut off where the wall ends") {
    Map map = open_field();
    fill(map, {12, 15}, {12, 15}, wall_of({grey}));
    fill(map, {14, 16}, {14, 18}, wall_of({grey}));
    Stage stage(map);
    stage.scene.camera = camera_at({10, 16}, 0);
    stage.scene.marks = {{.centre = {12, 15.98F, 0.5F},
                          .u = {0, 0.4F, 0},
                          .v = {0, 0, 0.4F},
                          .shape = Decal::Shape::bullet_hole}};
    CHECK(stage.seen_at({12, 15.95F, 0.5F}).r < 20);
    CHECK_COLOUR(stage.seen_at({12, 16.03F, 0.5F}), grey);
    CHECK_COLOUR(stage.seen_at({12, 15.4F, 0.5F}), grey);
}

TEST_CASE("a texture with frames shows ten of them a second, round and round") {
    Map map = open_field();
    fill(map, {12, 15}, {12, 17}, wall_of({TextureId{2}}));
    MapArt art = blank_art();
    const std::array colours = {white, red, blue};
    for (const Colour colour : colours) {
        const Image& own = art.textures[2].image;
        art.textures[2].frames.push_back({Image::filled(own.width, own.height, pixel_of(colour))});
    }
    Stage stage(map, art);
    stage.scene.camera = camera_at({10, 16}, 0);
    for (std::size_t frame = 0; frame < 5; ++frame) {
        stage.scene.seconds = 0.05 + 0.1 * static_cast<double>(frame);
        CHECK_COLOUR(stage.seen_at({12, 16, 0.5F}), colours.at(frame % 3));
    }
}
