#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

#include <glm/exponential.hpp>
#include <glm/geometric.hpp>

#include <cmath>
#include <set>

using namespace raywire;
using namespace raywire::test;

namespace {

constexpr glm::vec3 up{0, 0, 1};

Map dark_field() {
    Map map = open_field();
    map.ambient = black;
    return map;
}

/// The colour of a white surface under point lights, by the formula in reflection.glsl.
Colour lit_by(std::span<const Light> lights, glm::vec3 point, glm::vec3 normal) {
    glm::vec3 sum{};
    for (const Light& light : lights) {
        const float x = std::min(glm::distance(light.position, point) / light.radius, 1.0F);
        const float lambert =
            std::max(glm::dot(normal, glm::normalize(light.position - point)), 0.0F);
        sum += light.colour * light.colour * light.intensity * lambert * 2.0F * (1 - x * x) *
               (1 - x * x) / (1 + 6 * x * x);
    }
    return glm::sqrt(sum);
}

} // namespace

TEST_CASE("ambient light multiplies a surface's colour") {
    Map map = open_field();
    map.ambient = Colour{0.2F, 0.5F, 0.8F};
    Stage stage(map);
    stage.scene.camera = camera_at({10, 16}, 0);
    CHECK_COLOUR(stage.seen_at({13, 16, 0}), *map.ambient);
}

TEST_CASE("400 coloured lights add up on the floor as their formula says") {
    Map map = dark_field();
    for (int index = 0; index < 400; ++index) {
        const glm::vec2 place = glm::vec2(index / 20, index % 20) * 1.5F + 1.0F;
        const Colour colour = Colour(index % 2, index % 3, index % 7) / Colour(1, 2, 6);
        map.lights.push_back({{place, 0.8F}, colour, static_cast<float>(2 + index % 3), 0.25F});
    }
    Stage stage(map);
    stage.size = {640, 640};
    stage.scene.camera = camera_at({10, 16}, 10);
    const Image image = stage.picture();
    int worst = 0;
    for (int index = 0; index < 1600; ++index) {
        const glm::vec3 point(glm::vec2(12, 15.6F) + glm::vec2(index / 40, index % 40) / 30.0F, 0);
        const glm::ivec2 pixel = stage.pixel_at(point);
        worst =
            std::max(worst, difference(image.at(pixel.x, pixel.y), lit_by(map.lights, point, up)));
    }
    CHECK(worst <= 12);
}

TEST_CASE("a wall takes a light's colour and casts its shadow") {
    Map map = dark_field();
    fill(map, {14, 16}, {14, 16}, wall_of({white}, 2));
    map.lights = {{{12, 16.5F, 1}, red, 12, 0.4F}};
    Stage stage(map);
    stage.size = {640, 640};
    stage.scene.camera = camera_at({11, 16.5F}, 0);
    CHECK_COLOUR(stage.seen_at({14, 16.2F, 0.7F}),
                 lit_by(map.lights, {14, 16.2F, 0.7F}, {-1, 0, 0}));
    // The shadow's edge runs from the light through the corner at (14, 17), so through (16, 17.5).
    stage.scene.camera = camera_at({16, 19.2F}, -90);
    CHECK_COLOUR(stage.seen_at({16, 17.75F, 0}), lit_by(map.lights, {16, 17.75F, 0}, up));
    CHECK_COLOUR(stage.seen_at({16, 17.25F, 0}), black);
}

TEST_CASE("light passes over a low wall and through a door as far as it is open") {
    Map map = dark_field();
    fill(map, {14, 0}, {14, 31}, wall_of({white}, 2));
    fill(map, {14, 8}, {14, 8}, Tile{.kind = TileKind::door, .storeys = {white}});
    fill(map, {14, 20}, {14, 28}, wall_of({white}, 0.25F));
    map.lights = {{{13, 8.5F, 0.5F}, green, 8}, {{13, 24, 0.5F}, green, 8}};
    Stage stage(map);
    stage.scene.camera = camera_at({18, 8.5F}, 180);
    CHECK_COLOUR(stage.seen_at({16, 8.1F, 0}), black);
    stage.scene.doors = {{{14, 8}, 0.5F}};
    CHECK(stage.seen_at({16, 8.1F, 0}).g > 60);
    CHECK_COLOUR(stage.seen_at({16, 8.9F, 0}), black);

    // From twice the wall's height, its far edge at x = 15 casts a shadow out to x = 17.
    stage.scene.camera = camera_at({19, 24}, 180);
    CHECK_COLOUR(stage.seen_at({16.7F, 24, 0}), black);
    CHECK(stage.seen_at({17.3F, 24, 0}).g > 30);
}

TEST_CASE("a low wall's short shadow is unbroken, seen from its dark side") {
    Map map = dark_field();
    fill(map, {14, 10}, {14, 22}, wall_of({white}, 0.25F));
    map.lights = {{{13.5F, 16, 2}, white, 9}};
    Stage stage(map);
    stage.size = {1000, 1000};
    // The shadow reaches from the wall's foot to 1.5 * 2 / 1.75 = 1.71 cells from the light.
    stage.scene.camera = camera_at({GENERATE(17.0F, 17.5F, 18.0F), 16}, 180);
    const Image image = stage.picture();
    for (int step = -80; step <= 80; ++step) {
        const glm::ivec2 pixel = stage.pixel_at({15.1F, 16 + static_cast<float>(step) / 100, 0});
        CAPTURE(stage.scene.camera.position.x, step);
        REQUIRE(difference(image.at(pixel.x, pixel.y), black) <= 2);
    }
}

TEST_CASE("a moving light lights the floor and sprites but not a sprite that is bright already") {
    Map map = dark_field();
    map.sprites = {{{13, 17}, TextureId{8}}};
    const std::vector<SpriteFrame> frames{{Image::filled(4, 4, pixel_of(white))}};
    Stage stage(map, blank_art(), frames);
    stage.size = {640, 640};
    stage.scene.camera = camera_at({10, 16}, 0);
    stage.scene.sprites = {{.centre = {13, 15, 0.5F}},
                           {.centre = {13, 16, 1.5F}, .full_bright = true}};
    CHECK_COLOUR(stage.seen_at({13, 17, 0.5F}), black);
    CHECK_COLOUR(stage.seen_at({13, 16, 1.5F}), white);

    stage.scene.lights = {{{12, 16, 1}, red, 6, 0.4F}};
    CHECK_COLOUR(stage.seen_at({11.5F, 16, 0}), lit_by(stage.scene.lights, {11.5F, 16, 0}, up));
    CHECK_COLOUR(stage.seen_at({13, 16, 1.5F}), white);
    for (const float y : {15.0F, 17.0F}) {
        const Rgba sprite = stage.seen_at({13, y, 0.5F});
        CHECK((sprite.r > 100 && sprite.g == 0));
    }
    stage.scene.lights.clear();
    CHECK_COLOUR(stage.seen_at({11.5F, 16, 0}), black);
}

TEST_CASE("a highlight shows at the mirror angle where the specular mask is white") {
    MapArt art = blank_art();
    art.textures[0] = {Image::filled(4, 4), Image::filled(4, 4, pixel_of(white))};
    art.textures[1] = {Image::filled(4, 4)};
    const bool shiny = GENERATE(false, true);
    Map map = dark_field();
    fill(map, {14, 0}, {14, 31}, wall_of({static_cast<TextureId>(shiny ? 0 : 1)}, 2));
    map.lights = {{{12, 18, 0.5F}, white, 20, 0.4F}};
    Stage stage(map, art);
    stage.scene.camera = camera_at({12, 16}, 0);
    CHECK((stage.seen_at({14, 17, 0.5F}).r > 180) == shiny);
    CHECK(stage.seen_at({14, 15, 0.5F}).r < 10);
}

TEST_CASE("street lights and windows are on at night and off by day") {
    MapArt art = blank_art();
    art.textures[0] = {.image = Image::filled(4, 4), .glow = Image::filled(4, 4, pixel_of(green))};
    Map map = dark_field();
    map.day = Day{};
    fill(map, {0, 0}, {31, 31}, ground_of(white, white));
    fill(map, {14, 0}, {14, 31}, wall_of({TextureId{0}}));
    map.lights = {{{12, 16, 0.8F}, red, 8, 0.4F, true}};
    Stage stage(map, art);
    stage.scene.camera = camera_at({10, 16}, 0);
    CHECK_COLOUR(stage.seen_at({14, 16, 0.5F}), black);
    CHECK_COLOUR(stage.seen_at({11.3F, 16, 0}), black);
    stage.scene.climate.day.hour = 22;
    CHECK_COLOUR(stage.seen_at({14, 16, 0.5F}), green);
    CHECK_COLOUR(stage.seen_at({11.3F, 16, 0}), lit_by(map.lights, {11.3F, 16, 0}, up));
}

TEST_CASE("at noon and at midnight a building's shadow is its height times tan 30 degrees long") {
    Map map = dark_field();
    map.day = Day{.hour = GENERATE(12.0F, 0.0F)};
    fill(map, {20, 4}, {22, 27}, wall_of({grey}, 6));
    fill(map, {18, 24}, {18, 26}, wall_of({white}, 6));
    Stage stage(map);
    const float tangent = std::tan(0.5236F);
    const auto lighter = [&](glm::vec3 lit, glm::vec3 shaded) {
        return stage.seen_at(lit).g > stage.seen_at(shaded).g * 5 / 4;
    };
    const float edge = 20 - 6 * tangent;
    stage.scene.camera = camera_at({14.5F, 16}, 0);
    CHECK(lighter({edge - 0.04F, 16, 0}, {edge + 0.04F, 16, 0}));

    // On a wall one cell away, the shadow's top is 1 / tan 30 lower than the building's.
    const float top = 6 - 1 / tangent;
    stage.scene.camera = camera_at({19.8F, 21}, 105);
    stage.scene.camera.pitch = 1;
    CHECK(lighter({19, 25, top + 0.06F}, {19, 25, top - 0.06F}));
}

TEST_CASE("sunlight reaches in under a roof as far as its angle allows") {
    Map map = dark_field();
    map.day = Day{};
    fill(map, {0, 0}, {15, 31}, ground_of(grey, white));
    Stage stage(map);
    stage.scene.camera = camera_at({14, 16}, 0);
    const float edge = 16 - std::tan(0.5236F);
    CHECK(stage.seen_at({edge + 0.04F, 16, 0}).r > stage.seen_at({edge - 0.04F, 16, 0}).r + 40);
}

TEST_CASE("a cached shadow map follows its door, and a light that moves") {
    Map map = dark_field();
    Tile door = wall_of({white});
    door.kind = TileKind::door;
    fill(map, {14, 10}, {14, 22}, wall_of({white}));
    fill(map, {14, 16}, {14, 16}, door);
    const Light lamp{{15.5F, 16.5F, 0.5F}, white, 8, 2};
    // With more lights than the image has rows, a row belongs to a place in the visible list.
    map.lights.assign(GENERATE(0, 9000), {{1, 1, 0.5F}, white, 0.5F, 1});
    map.lights.push_back(lamp);
    Stage stage(map);
    stage.scene.camera = camera_at({11, 16.5F}, 0);
    const auto is_lit = [&] { return stage.seen_at({13, 16.5F, 0}).r > 40; };
    CHECK_FALSE(is_lit());
    stage.scene.doors = {{{14, 16}, 1}};
    CHECK(is_lit());
    CHECK(is_lit());
    stage.scene.doors.clear();
    CHECK_FALSE(is_lit());

    stage.scene.lights = {lamp};
    CHECK_FALSE(is_lit());
    stage.scene.lights.front().position.x = 13.5F;
    CHECK(is_lit());
}

TEST_CASE("the light of a torch flickers unless it is calmed, and that of a lamp does not") {
    const auto [sprite, flicker, wavers] = GENERATE(table<std::string, float, bool>(
        {{"torch", 1, true}, {"torch", 0, false}, {"green-light", 1, false}}));
    Map map = dark_field();
    map.textures.resize(std::max<std::size_t>(map.textures.size(), 1));
    map.textures[0].image.name = sprite;
    map.sprites = {{.position = {14.5F, 18.5F}}};
    map.lights = {{{14.5F, 18.5F, 0.7F}, white, 8, 2}};
    Stage stage(map);
    stage.scene.camera = camera_at({10, 16}, 0);
    stage.scene.flicker = flicker;
    std::set<int> levels;
    for (int frame = 0; frame < 8; ++frame) {
        stage.scene.seconds = 0.13 * frame;
        levels.insert(stage.seen_at({13.5F, 17, 0}).r);
    }
    CHECK((levels.size() > 1) == wavers);
}
