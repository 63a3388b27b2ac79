#include "client/view/steering.hpp"
#include "tests/support/catch.hpp"

#include "client/render/projection.hpp"
#include "client/view/directions.hpp"
#include "tests/view/view_of.hpp"

#include <numbers>

namespace raywire {
namespace {

Controls pressing(Action action) {
    Controls controls;
    controls.pressed_actions.set(static_cast<std::size_t>(action));
    return controls;
}

TEST_CASE("right is the screen's right, on a mirrored map too") {
    Map map = test::ascii_map({"."});
    map.initial.plane.y *= GENERATE(1.0F, -1.0F);
    const WorldView view = test::view_of(map);
    const Camera camera = camera_of(view, {}, 1);
    const auto column_of = [&](glm::vec2 offset) {
        const auto seen = project(camera, {400, 300}, {view.self.position + offset, 0.5F});
        return seen ? seen->pixel.x : 0;
    };

    const Intent intent = intent_of({.strafe = 1, .turn = 0.2F}, {}, view);
    CHECK(column_of(direction_of(view.self.heading + intent.turn)) > 200);
    const glm::vec2 step = intent.strafe * direction_of(-std::numbers::pi_v<float> / 2);
    CHECK(column_of(camera.direction * 4.0F + step) > 200);
}

TEST_CASE("looking up needs a sky or a tall wall") {
    CHECK_FALSE(invites_looking_up(test::ascii_map({"#.#"})));
    CHECK(invites_looking_up(test::ascii_map({"#o#"}, {{'o', {.ceiling = std::nullopt}}})));
    CHECK(invites_looking_up(
        test::ascii_map({"T.#"}, {{'T', {.kind = TileKind::wall, .height = 2}}})));

    CHECK(moved({}, {.look = 0.3F}, false).pitch == 0);
    CHECK(moved({}, {.look = 0.3F}, true).pitch == 0.3F);
    CHECK(moved({}, {.look = -50}, true).pitch >= -1);
}

TEST_CASE(
    "zooming narrows the lens and slows turning alike, and zooming out ends at the map's lens") {
    const WorldView view = test::view_of();
    const Gaze gaze = moved({}, {.zoom = 3}, false);
    const float narrowing = camera_of(view, gaze, 1).plane_length / (2.0F / 3);
    CHECK(narrowing < 0.8F);
    CHECK(intent_of({.turn = 1}, gaze, view).turn == Approx(-narrowing));
    CHECK(camera_of(view, moved(gaze, {.zoom = -99}, false), 1).plane_length == Approx(2.0 / 3));
}

TEST_CASE("the next and the previous weapon skip those that are not carried") {
    WorldView view = test::view_of();
    CHECK(intent_of({}, {}, view).weapon == std::nullopt);
    CHECK(intent_of(pressing(Action::next_weapon), {}, view).weapon == weapon_named("pistol"));
    view.self.arsenal.ammo_of(weapon_named("launcher")) = 1;
    CHECK(intent_of(pressing(Action::next_weapon), {}, view).weapon == weapon_named("launcher"));
    view.self.arsenal.ammo_of(weapon_named("shotgun")) = 1;
    CHECK(intent_of(pressing(Action::next_weapon), {}, view).weapon == weapon_named("shotgun"));
    CHECK(intent_of(pressing(Action::previous_weapon), {}, view).weapon ==
          weapon_named("launcher"));
}

TEST_CASE("the dead see from near the floor") {
    WorldView view = test::view_of();
    CHECK(camera_of(view, {}, 1).eye_height == 0.5F);
    view.self.dead_for = Seconds(3);
    CHECK(camera_of(view, {}, 1).eye_height == Approx(0.15).margin(0.1));
}

} // namespace
} // namespace raywire
