#include "client/gl/context.hpp"
#include "tests/render/stage.hpp"
#include "tests/support/ascii_map.hpp"
#include "tests/support/catch.hpp"

#include <glad/gl.h>

using namespace raywire;
using namespace raywire::test;

namespace {

MapArt red_and_green_sprites() {
    MapArt art = blank_art();
    art.textures[8].image = Image::filled(4, 4, pixel_of(red));
    art.textures[9].image = Image::filled(4, 4, pixel_of(green));
    return art;
}

/// Two rooms, with the wall between them at x = 4.
Map two_rooms() {
    std::vector<std::string> rows(9, ".........");
    rows[4] = "#########";
    return ascii_map(rows);
}

GLuint primitives_drawn(Stage& stage) {
    GLuint query = 0;
    GLuint primitives = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_PRIMITIVES_GENERATED, query);
    stage.renderer.draw(stage.scene, stage.size);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &primitives);
    glDeleteQueries(1, &query);
    return primitives;
}

/// Five zones in each strip of columns, each a wide line or two triangles.
GLuint primitives_of_the_world(const Stage& stage) {
    return (gl::is_llvmpipe() ? 5 : 10) * ((stage.size.x + 127) / 128);
}

} // namespace

TEST_CASE("of 100000 sprites only the one in sight is drawn") {
    Map map = two_rooms();
    for (int index = 1; index < 100'000; ++index) {
        const glm::vec2 spread = glm::vec2(index % 317, index % 311) / 80.0F;
        map.sprites.push_back({index % 2 == 0 ? 5.0F + spread : spread / 9.0F, TextureId{8}});
    }
    map.sprites.push_back({{3, 4.5F}, TextureId{9}});
    Stage stage(map, red_and_green_sprites());
    stage.scene.camera = camera_at({1, 4.5F}, 0);
    CHECK_COLOUR(stage.seen_at({3, 4.5F, 0.5F}), green);
    stage.drop_shadows(map);
    CHECK(primitives_drawn(stage) == primitives_of_the_world(stage) + 2);
}

TEST_CASE("100000 sprites in sight are all drawn and the nearest is in front") {
    Map map = two_rooms();
    for (int index = 0; index < 100'000; ++index) {
        const glm::vec2 spread = glm::vec2(index % 317, index % 311) / 400.0F;
        map.sprites.push_back({glm::vec2(3.1F, 4.1F) + spread, TextureId{8}, 20, 20});
    }
    map.sprites[54'321] = {{3, 4.5F}, TextureId{9}, 20, 20};
    Stage stage(map, red_and_green_sprites());
    stage.scene.camera = camera_at({1, 4.5F}, 0);
    CHECK_COLOUR(stage.seen_at({3, 4.5F, 0.5F}), green);
    CHECK_COLOUR(stage.seen_at({3, 4.7F, 0.5F}), red);
    CHECK(primitives_drawn(stage) == primitives_of_the_world(stage) + 2 * 100'000);
}

TEST_CASE("of two sprites in one place the later is in front") {
    Map map = two_rooms();
    map.sprites = {{{3, 4.5F}, TextureId{8}}, {{3, 4.5F}, TextureId{9}}};
    Stage stage(map, red_and_green_sprites());
    stage.scene.camera = camera_at({1, 4.5F}, 0);
    CHECK_COLOUR(stage.seen_at({3, 4.5F, 0.5F}), green);
}

TEST_CASE("a moving sprite changes places with a standing one in the very frame that it passes") {
    Map map = two_rooms();
    map.sprites = {{{3, 4.5F}, TextureId{8}}};
    const std::vector<SpriteFrame> frames{{Image::filled(8, 8, pixel_of(blue))}};
    Stage stage(map, red_and_green_sprites(), frames);
    stage.scene.camera = camera_at({1, 4.5F}, 0);
    for (const float x : {2.99F, 3.01F, 2.99F, 5.0F}) {
        stage.scene.sprites = {{.centre = {x, 4.5F, 0.5F}}};
        CHECK_COLOUR(stage.seen_at({3, 4.5F, 0.5F}), x < 3 ? blue : red);
    }
}

TEST_CASE("the last of ever more moving sprites shows, and so does a standing one") {
    Map map = two_rooms();
    map.sprites = {{{3, 3.5F}, TextureId{8}}};
    const std::vector<SpriteFrame> frames{{Image::filled(8, 8, pixel_of(blue))}};
    Stage stage(map, red_and_green_sprites(), frames);
    stage.scene.camera = camera_at({1, 4.5F}, 0);
    for (const std::size_t count : {1U, 256U, 257U, 5000U, 2U}) {
        stage.scene.sprites.assign(count, {.centre = {7, 4.5F, 0.5F}});
        stage.scene.sprites.back().centre = {3, 5.5F, 0.5F};
        CHECK_COLOUR(stage.seen_at({3, 5.5F, 0.5F}), blue);
        CHECK_COLOUR(stage.seen_at({3, 3.5F, 0.5F}), red);
    }
}

TEST_CASE("a moving sprite has its size and takes its tint where the mask is white") {
    Image mask = Image::filled(8, 8, pixel_of(black));
    std::fill_n(mask.pixels.begin(), 32, pixel_of(white));
    const std::vector<SpriteFrame> frames{{Image::filled(8, 8)},
                                          {Image::filled(8, 8, pixel_of(grey)), mask}};
    Stage stage(two_rooms(), blank_art(), frames);
    stage.scene.camera = camera_at({1, 4.5F}, 0);
    stage.scene.sprites = {
        {.centre = {3, 4.5F, 0.7F}, .size = {0.8F, 0.4F}, .frame = FrameId{1}, .tint = green}};
    CHECK_COLOUR(stage.seen_at({3, 4.88F, 0.88F}), grey * green);
    CHECK_COLOUR(stage.seen_at({3, 4.12F, 0.52F}), grey);
    CHECK_COLOUR(stage.seen_at({3, 4.92F, 0.7F}), white);
    CHECK_COLOUR(stage.seen_at({3, 4.5F, 0.48F}), white);

    stage.scene.sprites[0].flash = 0.5F;
    CHECK_COLOUR(stage.seen_at({3, 4.5F, 0.8F}), Colour(0.5F, 0.75F, 0.5F));
}
