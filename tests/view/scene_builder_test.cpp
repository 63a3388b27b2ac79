#include "client/view/scene_builder.hpp"
#include "tests/support/catch.hpp"

#include "client/view/colours.hpp"
#include "client/view/frames.hpp"
#include "client/view/sheets.hpp"
#include "client/view/steering.hpp"
#include "tests/view/view_of.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <set>

namespace raywire {
namespace {

Scene scene_of(const WorldView& view, const Effects& effects = {}) {
    Scene scene;
    build_scene(view, camera_of(view, {}, 1), effects, scene);
    return scene;
}

/// The player's sheet comes first, and is eight frames wide.
int row_of(const PlayerView& player) {
    return static_cast<int>(player_frame({}, player)) / 8;
}

TEST_CASE("a figure is seen from the side that is turned to the camera") {
    Camera camera{.position = {0, 0}, .direction = {1, 0}};
    const auto column = [&camera](float degrees) {
        return facing_column(camera, {5, 0}, glm::radians(degrees));
    };
    CHECK(column(180) == 0);
    CHECK(column(180 + 22) == 0);
    CHECK(column(180 + 23) == 1);
    CHECK(column(270) == 2);
    CHECK(column(0) == 4);
    CHECK(column(90) == 6);
    camera.mirrored = true;
    CHECK(column(270) == 6);
}

TEST_CASE("a figure that faces the camera shows its front anywhere on the screen") {
    CHECK(facing_column({.direction = {1, 0}}, {3, 3}, glm::radians(225.0F)) == 0);
}

TEST_CASE("a figure stands, walks through four rows, fires and falls") {
    CHECK(row_of({}) == 0);
    std::set<int> walking;
    for (int step = 0; step < 40; ++step) {
        walking.insert(row_of({.walked = static_cast<float>(step) / 10, .speed = 3.5F}));
    }
    CHECK(walking == std::set{1, 2, 3, 4});
    CHECK(row_of({.speed = 3.5F, .firing = true}) == 6);
    CHECK(player_frame({}, {.dead_for = Seconds(0)}) == FrameId{56});
    CHECK(player_frame({}, {.dead_for = Seconds(60)}) == FrameId{63});
}

TEST_CASE("the sheets hold every frame, the last included") {
    const std::vector<SpriteFrame> frames = load_sprite_frames();
    CHECK(frames.size() == 64 + pickup_kind_count + 8 + 8 + 4 + 16);
    CHECK(static_cast<std::size_t>(frame_at(Sheet::flag, 1, 1)) == frames.size() - 1);
    CHECK(frames.back().image.width == 128);
}

TEST_CASE("eight players have colours that can be told apart, and a team has one") {
    for (std::uint16_t a = 0; a < 8; ++a) {
        for (std::uint16_t b = 0; b < a; ++b) {
            CHECK(glm::distance(colour_of({.colour = a}), colour_of({.colour = b})) > 0.25F);
        }
    }
    CHECK(colour_of({.team = Team::blue, .colour = 1}) ==
          colour_of({.team = Team::blue, .colour = 2}));
}

TEST_CASE("a shielded player shimmers, and one in the camera's own place is not drawn") {
    WorldView view = test::view_of();
    view.players = {
        {.position = {4, 1}}, {.position = {5, 1}, .shielded = true}, {.position = {1.6F, 1.5F}}};
    const Scene scene = scene_of(view);
    REQUIRE(scene.sprites.size() == 2);
    CHECK(scene.sprites[0].flash == 0);
    CHECK(scene.sprites[1].flash > 0);
}

TEST_CASE("a rocket carries a light, and doors and the climate are passed on") {
    WorldView view = test::view_of();
    view.projectiles = {{.position = {4, 2}}};
    view.doors = {{DoorId{3}, {5, 6}, 0.25F}};
    view.climate.day.hour = 21;
    const Scene scene = scene_of(view);
    REQUIRE(scene.lights.size() == 1);
    CHECK(glm::vec2(scene.lights[0].position) == glm::vec2(4, 2));
    REQUIRE(scene.doors.size() == 1);
    CHECK(scene.doors[0].cell == Cell(5, 6));
    CHECK(scene.doors[0].fraction == 0.25F);
    CHECK(scene.climate.day.hour == 21);
}

TEST_CASE("an explosion shows and glows until it is over, or a replay goes back before it") {
    WorldView view = test::view_of();
    view.clock = Seconds(10);
    view.events = {{.kind = Event::Kind::explosion, .position = {5, 1}}};
    Effects effects;
    effects.observe(view);
    CHECK(scene_of(view, effects).sprites.back().frame == frame_of(Sheet::explosion, 0));
    CHECK(scene_of(view, effects).lights.size() == 1);

    view.events.clear();
    view.clock = Seconds(GENERATE(9.0F, 11.0F));
    effects.observe(view);
    CHECK(scene_of(view, effects).sprites.empty());
}

TEST_CASE("an explosion stays where it is when the origin moves") {
    WorldView view = test::view_of();
    view.events = {{.kind = Event::Kind::explosion, .position = {37, 1}}};
    Effects effects;
    effects.observe(view);
    view.events.clear();
    view.shift = {-32, 0};
    effects.observe(view);
    CHECK(scene_of(view, effects).sprites.at(0).centre.x == Approx(5).margin(0.5));
}

TEST_CASE("a shot that was only heard lights nothing") {
    WorldView view = test::view_of();
    const bool only_heard = GENERATE(false, true);
    view.events = {{.kind = Event::Kind::shot, .only_heard = only_heard}};
    Effects effects;
    effects.observe(view);
    CHECK(scene_of(view, effects).lights.empty() == only_heard);
}

} // namespace
} // namespace raywire
