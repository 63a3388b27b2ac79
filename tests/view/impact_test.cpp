// What shots, wounds and blasts do to the picture.
#include "client/view/camera_shake.hpp"
#include "client/view/colours.hpp"
#include "client/view/scene_builder.hpp"
#include "tests/support/catch.hpp"
#include "tests/view/view_of.hpp"

#include <glm/geometric.hpp>

namespace raywire {
namespace {

std::vector<Decal> marks_in(const WorldView& view, const Marks& marks) {
    Scene scene;
    marks.add_to(scene, view);
    return scene.marks;
}

Event impact_at(glm::vec2 place) {
    return {.kind = Event::Kind::impact, .mark = place, .normal = {-1, 0}};
}

TEST_CASE("a bullet hole lies in its wall's plane, stays a while, and gives way to newer ones") {
    WorldView view = test::view_of();
    Marks marks;
    view.events = {impact_at({2, 1.3F})};
    marks.observe(view);
    const Decal hole = marks_in(view, marks).at(0);
    CHECK(glm::vec2(hole.centre) == glm::vec2(2, 1.3F));
    CHECK((hole.u.x == 0 && hole.v.x == 0));

    view.events.clear();
    for (std::size_t i = 0; i < Marks::most; ++i) {
        view.events.push_back(impact_at({2, 1.7F + 0.1F * static_cast<float>(i)}));
    }
    marks.observe(view);
    CHECK(marks_in(view, marks).size() == Marks::most);
    CHECK(marks_in(view, marks).front().centre.y == 1.7F);

    view.events.clear();
    view.clock += Marks::lifetime;
    marks.observe(view);
    CHECK(marks_in(view, marks).empty());
}

TEST_CASE("blasts in one place leave one scorch mark, and not a heap") {
    WorldView view = test::view_of();
    for (const float x : {3.0F, 3.2F, 2.9F, 6.0F}) {
        view.events.push_back({.kind = Event::Kind::explosion, .position = {x, 1}});
    }
    view.events.push_back({.kind = Event::Kind::death, .position = {3, 1}});
    Marks marks;
    marks.observe(view);
    std::vector<float> places;
    for (const Decal& mark : marks_in(view, marks)) {
        places.push_back(mark.centre.x);
    }
    CHECK(places == std::vector{2.9F, 6.0F, 3.0F});
}

TEST_CASE("a fireball is never taller than the screen, nor than half of it when calmed") {
    WorldView view = test::view_of();
    view.events = {{.kind = Event::Kind::explosion, .position = {GENERATE(0.3F, 1.0F, 3.0F), 0}}};
    Effects effects;
    effects.flashes = GENERATE(0.0F, 1.0F);
    effects.observe(view);
    Scene scene;
    scene.camera.position = {0, 0};
    effects.add_to(scene, view);
    // Through the usual lens, the screen is as tall as it is far.
    const MovingSprite& fireball = scene.sprites.back();
    CHECK(fireball.size.y > 0);
    CHECK(fireball.size.y < fireball.centre.x * (effects.flashes > 0 ? 1.0F : 0.5F));
}

TEST_CASE("a hole in a door slides with it") {
    WorldView view = test::view_of();
    Marks marks;
    view.doors = {{.cell = {4, 1}, .opening = 0.25F}};
    view.events = {impact_at({4.5F, 1.5F})};
    marks.observe(view);
    CHECK(marks_in(view, marks).at(0).centre.y == Approx(1.5));
    view.doors.clear();
    CHECK(marks_in(view, marks).at(0).centre.y == Approx(1.25));
}

TEST_CASE("a near blast shakes the view up and down for under a second, unless that is calmed") {
    const auto [distance, strength, shakes] =
        GENERATE(table<float, float, bool>({{2, 1, true}, {2, 0, false}, {20, 1, false}}));
    WorldView view = test::view_of();
    view.events = {{.kind = Event::Kind::explosion, .position = {1.5F + distance, 1.5F}}};
    CameraShake shake;
    const Camera still;
    float most = 0;
    for (int frame = 0; frame < 60; ++frame, view.clock += Seconds(1.0F / 60)) {
        shake.observe(view);
        view.events.clear();
        most = std::max(most, std::abs(shake.shaken(still, strength).pitch));
        CHECK(shake.shaken(still, strength).direction == still.direction);
    }
    CHECK((shakes ? most > 0.01F : most == 0));
    CHECK(shake.shaken(still, strength).pitch == 0);
}

TEST_CASE("one who is hit flashes, and a shot lights the room, unless flashes are calmed") {
    WorldView view = test::view_of();
    view.players = {{.position = {5, 1.5F}}};
    view.events = {{.kind = Event::Kind::wound, .position = {5, 1.5F}},
                   {.kind = Event::Kind::shot}};
    Effects effects;
    effects.flashes = GENERATE(0.0F, 1.0F);
    effects.observe(view);
    Scene scene;
    build_scene(view, {}, effects, scene);
    CHECK((scene.sprites.at(0).flash > 0) == (effects.flashes > 0));
    CHECK((scene.lights.at(0).intensity > 0) == (effects.flashes > 0));
    CHECK(scene.sprites.at(0).shadow > 0);
}

TEST_CASE("the teams differ in lightness and in their emblems") {
    // WCAG's relative luminance, and its least contrast for graphics.
    const auto luminance = [](Team team) {
        return glm::dot(glm::pow(colour_of(team), glm::vec3(2.2F)), {0.2126F, 0.7152F, 0.0722F});
    };
    CHECK((luminance(Team::blue) + 0.05F) / (luminance(Team::red) + 0.05F) >= 3);
    CHECK(emblem_of(Team::red) != emblem_of(Team::blue));
}

} // namespace
} // namespace raywire
