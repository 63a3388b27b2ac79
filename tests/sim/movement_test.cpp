#include "common/sim/movement.hpp"
#include "common/sim/ray.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <rapidcheck.h>

using namespace raywire;
using namespace raywire::test;

namespace {

Command walking(float degrees, bool run = false) {
    return {.forward = Command::full_tilt, .heading = Angle::from_degrees(degrees), .run = run};
}

glm::vec2 after(int ticks, const Command& command, Point from, const Surroundings& around) {
    for (int i = 0; i < ticks; ++i) {
        from = moved(from, command, Rules{}, around);
    }
    return from.in_cells();
}

/// By floating-point geometry, which the movement code does not use.
double distance_to_walls(const Grid& grid, Point position) {
    const glm::dvec2 p = glm::dvec2(position.x, position.y) / 65536.0;
    double nearest = 1;
    for (int x = -1; x <= 1; ++x) {
        for (int y = -1; y <= 1; ++y) {
            const Cell cell = position.cell() + Cell{x, y};
            if (grid.tile(cell).kind == TileKind::wall) {
                const glm::dvec2 corner(cell);
                nearest = std::min(nearest, glm::distance(p, glm::clamp(p, corner, corner + 1.0)));
            }
        }
    }
    return nearest;
}

const std::vector<std::string> hall(12, std::string(12, '.'));

} // namespace

TEST_CASE("directions are right to within two parts in 65536, all the way round") {
    double worst = 0;
    for (int steps = 0; steps < 65536; ++steps) {
        const double radians = steps * std::numbers::pi / 32768;
        const Point direction = Angle{static_cast<std::uint16_t>(steps)}.direction();
        worst = std::max({worst, std::abs(direction.x - 65536 * std::cos(radians)),
                          std::abs(direction.y - 65536 * std::sin(radians))});
    }
    CHECK(worst < 2);
}

TEST_CASE("walking covers 3.5 cells a second, forward, sideways or both") {
    const Level level({.map = ascii_map(hall)});
    const auto way = [&](int forward, int strafe) {
        const Command command{static_cast<std::int8_t>(forward), static_cast<std::int8_t>(strafe)};
        return after(60, command, at(6, 6), {level.terrain}) - glm::vec2(6, 6);
    };
    CHECK(way(127, 0).x == Approx(3.5).margin(0.01));
    CHECK(way(0, 127).y == Approx(-3.5).margin(0.01));
    CHECK(glm::length(way(127, 127)) == Approx(3.5).margin(0.01));
    CHECK(glm::length(way(-128, -128)) == Approx(3.5).margin(0.01));
}

TEST_CASE("a player sliding along a wall keeps its speed along it") {
    const Level level({.map = ascii_map(hall)});
    const glm::vec2 end = after(120, walking(135), at(0.3F, 1), {level.terrain});
    CHECK(end.x == Approx(0.25).margin(0.001));
    CHECK(end.y == Approx(1 + 7 * std::sqrt(0.5)).margin(0.01));
}

TEST_CASE("a player who clips a doorway's corner slips through") {
    const Level level({.map = ascii_map({"...", "#.#", "..."})});
    CHECK(after(90, walking(0), at(0.5F, 1.1F), {level.terrain}).x > 2.5);
}

TEST_CASE("no one squeezes between two walls that touch at a corner") {
    const Level level({.map = ascii_map({".#", "#."})});
    const glm::vec2 end = after(120, walking(45, true), at(0.5F, 0.5F), {level.terrain});
    CHECK(end.x == Approx(0.75).margin(0.01));
    CHECK(end.y == Approx(0.75).margin(0.01));
}

TEST_CASE("collision holds for any walk on any map") {
    CHECK(rc::check("a body keeps its radius from walls, and never gains speed", [](std::uint64_t
                                                                                        seed) {
        Random random(seed);
        const Level level({.map = scattered_map({random.from_to(3, 15), random.from_to(3, 15)},
                                                0.35F, seed, 0.1F)});
        const Rules rules{.run_step = fastest_rule};
        const std::vector<Point> others{Point::centre_of(level.terrain.size() / 2 + Cell{1, 0})};
        Point position = Point::from_cells(level.bundle.map.initial.position);
        Doors doors;
        Command command;
        for (int tick = 0; tick < 600; ++tick) {
            if (random.chance(0.1F)) {
                command = {static_cast<std::int8_t>(random.next()),
                           static_cast<std::int8_t>(random.next()),
                           {static_cast<std::uint16_t>(random.next())},
                           random.chance(0.5F)};
            }
            doors.hold_for(level.terrain, position);
            const Point next = moved(position, command, rules, {level.terrain, &doors, others});
            doors.step();
            RC_ASSERT(distance_to_walls(level.bundle.map.grid, next) >= 0.25);
            RC_ASSERT(length(next - others[0]) >= 2 * player_radius);
            RC_ASSERT(length(next - position) <=
                      (command.run ? rules.run_step : rules.walk_step) * 1.02);
            position = next;
        }
    }));
}

TEST_CASE("solid sprites and other players stop a body at the sum of their radii") {
    Map map = ascii_map(hall);
    map.sprites = {{.position = {6, 3}, .solid = true}, {.position = {6, 6}}};
    const Level level({.map = map});
    const std::vector<Point> others{at(6, 9)};
    const Surroundings around{level.terrain, nullptr, others};
    CHECK(after(90, walking(0), at(4, 3), around).x == Approx(5.5).margin(0.001));
    CHECK(after(60, walking(0), at(4, 6), around).x == Approx(7.5).margin(0.01));
    CHECK(after(90, walking(0), at(4, 9), around).x == Approx(5.5).margin(0.001));
}

TEST_CASE("two players on one spot can walk apart") {
    const Level level({.map = ascii_map(hall)});
    const std::vector<Point> others{at(6, 6)};
    CHECK(after(30, walking(0), at(6, 6), {level.terrain, nullptr, others}).x > 7.7);
}

TEST_CASE("a start that touches a wall is moved clear of it, within its cell") {
    const Level level({.map = ascii_map({"###", "#.#", "###"})});
    CHECK(level.terrain.settled(at(1, 1.9F)) == at(1.25F, 1.75F));
    CHECK(level.terrain.settled(at(1.4F, 1.6F)) == at(1.4F, 1.6F));
}

TEST_CASE("a door is a panel across the middle of its cell") {
    const Level level({.map = ascii_map({"...", "...", "#D#", "...", "..."})});
    const Terrain& terrain = level.terrain;
    Doors doors;
    const auto reach = [&](float y) {
        return free_distance(terrain, doors, {at(0.5F, y), {cell_size, 0}}, cells(9),
                             Blocks::shots);
    };
    SECTION("shut, it stops bodies and shots") {
        CHECK(after(90, walking(0), at(0.5F, 1.5F), {terrain, &doors}).x ==
              Approx(2.25).margin(0.001));
        CHECK(reach(1.5F) == cells(2));
    }
    SECTION("half open, it lets shots through its lower half") {
        doors.set({DoorId{0}, DoorState::ticks_to_slide / 2, 0});
        CHECK(reach(1.4F) == cells(4.5));
        CHECK(reach(1.6F) == cells(2));
    }
    SECTION("it stays open while someone stands in it, and shuts when they have gone") {
        for (int tick = 0; tick < 600; ++tick) {
            doors.hold_for(terrain, at(2.5F, 1.5F));
            doors.step();
        }
        CHECK(doors.opening(DoorId{0}) == cell_size);
        for (int tick = 0; tick < 180; ++tick) {
            doors.hold_for(terrain, at(0.5F, 1.5F));
            doors.step();
        }
        CHECK(doors.states().empty());
    }
}

TEST_CASE("shots and sight pass a fence and a low wall, and bodies do not") {
    const Tile fence{.kind = TileKind::wall, .storeys = {TextureId{0}}, .see_through = true};
    const Tile kerb{.kind = TileKind::wall, .storeys = {TextureId{0}}, .height = 0.3F};
    const Level level({.map = ascii_map({"...", "fk#", "..."}, {{'f', fence}, {'k', kerb}})});
    const auto clear = [&](float y, Blocks what) {
        return line_is_clear(level.terrain, {}, at(0.5F, y), at(2.5F, y), what);
    };
    for (const Blocks what : {Blocks::sight, Blocks::shots, Blocks::bodies}) {
        CHECK(clear(0.5F, what) == (what != Blocks::bodies));
        CHECK(clear(1.5F, what) == (what != Blocks::bodies));
        CHECK_FALSE(clear(2.5F, what));
    }
}
