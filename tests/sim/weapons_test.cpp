#include "common/sim/weapons.hpp"
#include "common/world/climate.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;

namespace {

std::vector<int> ticks_of_shots(Arsenal& arsenal, int ticks) {
    std::vector<int> shots;
    for (int tick = 0; tick < ticks; ++tick) {
        if (step_weapons(arsenal, true, std::nullopt)) {
            shots.push_back(tick);
        }
    }
    return shots;
}

} // namespace

TEST_CASE("the pistol fires twelve, reloads, and fires again") {
    Arsenal arsenal;
    const auto shots = ticks_of_shots(arsenal, 260);
    REQUIRE(shots.size() == 13);
    CHECK(shots[1] == 16);
    CHECK(shots[12] == 11 * 16 + 70);
}

TEST_CASE("an empty weapon gives way to the best that is left, and cannot be drawn") {
    Arsenal arsenal{.held = weapon_named("launcher"), .ammo = {12, 20, 1}};
    ticks_of_shots(arsenal, 60);
    CHECK(arsenal.held == weapon_named("shotgun"));
    step_weapons(arsenal, false, weapon_named("launcher"));
    CHECK(arsenal.held == weapon_named("shotgun"));
}

TEST_CASE("changing weapons does not shorten the wait after a shot") {
    Arsenal arsenal{.held = weapon_named("launcher"), .ammo = {12, 5, 5}};
    REQUIRE(step_weapons(arsenal, true, std::nullopt) == weapon_named("launcher"));
    step_weapons(arsenal, false, weapon_named("shotgun"));
    CHECK(ticks_of_shots(arsenal, 60) == std::vector{53});
}

TEST_CASE("snow settles while it falls, and melts twice as fast by day") {
    const auto cover_after = [](float hour, float snow) {
        return advanced({{.hour = hour}, {.snow = snow, .cover = 0.5F}}, 10).weather.cover - 0.5F;
    };
    CHECK(cover_after(0, 1) > 0.1);
    CHECK(cover_after(0, 0) < 0);
    CHECK(cover_after(12, 0) == Approx(2 * cover_after(0, 0)));
}

TEST_CASE("the clock passes midnight") {
    CHECK(advanced({{.hour = 23, .seconds = 240}}, 20).day.hour == Approx(1));
}
