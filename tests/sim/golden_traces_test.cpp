// Released clients predict with their own copy of common/sim, so its results may never change.
// tests/fixtures/traces-1 holds what the code of version 1.0.0 gave for these commands, a line a
// tick. A new release records beside it, with `test_sim "[.record]"` in an empty folder.
#include "common/sim/movement.hpp"
#include "common/sim/ray.hpp"
#include "common/world/random.hpp"
#include "tests/support/ascii_map.hpp"
#include "tests/support/catch.hpp"

#include <fmt/core.h>

#include <fstream>

namespace raywire {
namespace {

using Trace = std::vector<std::string>;

Map obstacle_course() {
    Map map = test::ascii_map(
        {"....#...", ".#..D...", "....#.#.", "##D###D#", "........", ".#.#....", "........"});
    map.sprites = {{.position = {5.5F, 5.5F}, .solid = true},
                   {.position = {1.3F, 6.2F}, .u_div = 3, .solid = true}};
    return map;
}

/// Mostly forward, with every kind of tilt now and then.
void vary(Command& command, Random& random) {
    if (random.chance(0.05F)) {
        command.heading = {random.below<std::uint16_t>(0xFFFF)};
        command.forward =
            static_cast<std::int8_t>(random.chance(0.7F) ? 127 : random.from_to(-127, 127));
        command.strafe =
            static_cast<std::int8_t>(random.chance(0.6F) ? 0 : random.from_to(-127, 127));
        command.run = random.chance(0.6F);
    }
    command.heading = command.heading.turned(random.from_to(-200, 200));
}

/// Walks into walls, corners, solid sprites, doors and two other players, from several starts.
Trace movement_trace() {
    const Map map = obstacle_course();
    const Terrain terrain(map);
    const std::array others{Point::from_cells({2, 2.5F}), Point::from_cells({4.5F, 5})};
    Random random(1);
    Command command{.forward = 127};
    Doors doors;
    Trace trace{"forward strafe heading run -> x y"};
    for (const Cell start : {Cell{0, 0}, Cell{4, 2}, Cell{6, 6}, Cell{1, 5}, Cell{5, 4}}) {
        Point position = Point::centre_of(start);
        for (int tick = 0; tick < 400; ++tick) {
            vary(command, random);
            doors.hold_for(terrain, position);
            position = moved(position, command, {}, {terrain, &doors, others});
            doors.step();
            trace.push_back(fmt::format("{} {} {} {:d} -> {} {}", command.forward, command.strafe,
                                        command.heading.steps, command.run, position.x,
                                        position.y));
        }
    }
    return trace;
}

/// Runs at a door along each axis, backs off until it has shut, and runs through it.
Trace door_trace() {
    const Map map = obstacle_course();
    const Terrain terrain(map);
    Trace trace{"forward -> x y, then door:slid:held"};
    for (const auto& [start, heading] :
         {std::pair{Point::from_cells({0.5F, 2.6F}), Angle{0}},
          std::pair{Point::from_cells({1.4F, 2.3F}), Angle{16384}}}) {
        Point position = start;
        Doors doors;
        for (int tick = 0; tick < 260; ++tick) {
            const int forward = tick < 24 || tick >= 200 ? 127 : -127;
            const Command command{
                .forward = static_cast<std::int8_t>(forward), .heading = heading, .run = true};
            doors.hold_for(terrain, position);
            position = moved(position, command, {}, {terrain, &doors});
            doors.step();
            trace.push_back(fmt::format("{} -> {} {}", forward, position.x, position.y));
            for (const DoorState& door : doors.states()) {
                trace.back() +=
                    fmt::format(" {}:{}:{}", static_cast<int>(door.door), door.slid, door.held);
            }
        }
    }
    return trace;
}

/// Fires, reloads, switches and runs dry. Each bullet's course and range follow its shot.
Trace weapon_trace() {
    const Map map = obstacle_course();
    const Terrain terrain(map);
    Random random(2);
    Arsenal arsenal;
    bool trigger = true;
    Trace trace{"trigger wanted -> held cooldown ammo, then damage and heading:range"};
    for (int tick = 0; tick < 2400; ++tick) {
        if (tick % 600 == 300) {
            arsenal.ammo[1] = 3;
            arsenal.ammo[2] = 2;
        }
        trigger = random.chance(trigger ? 0.01F : 0.05F) != trigger;
        const int wanted = random.chance(0.012F) ? random.below(3) : -1;
        const auto shot =
            step_weapons(arsenal, trigger,
                         wanted < 0 ? std::nullopt : std::optional(static_cast<Weapon>(wanted)));
        trace.push_back(fmt::format("{:d} {} -> {} {} {},{},{}", trigger, wanted,
                                    static_cast<int>(arsenal.held), arsenal.cooldown,
                                    arsenal.ammo[0], arsenal.ammo[1], arsenal.ammo[2]));
        if (shot) {
            const WeaponSpec& spec = spec_of(*shot);
            const Angle aim{random.below<std::uint16_t>(0xFFFF)};
            trace.back() += fmt::format(" fires {}", spec.damage);
            for (int pellet = 0; pellet < spec.pellets; ++pellet) {
                const Angle heading = pellet_angle(spec, aim, pellet);
                const Ray ray{Point::from_cells({4.5F, 2.5F}), heading.direction()};
                trace.back() +=
                    fmt::format(" {}:{}", heading.steps,
                                free_distance(terrain, {}, ray, hitscan_range, Blocks::shots));
            }
        }
    }
    return trace;
}

const std::map<std::string, Trace (*)()> traces{
    {"movement.txt", movement_trace}, {"doors.txt", door_trace}, {"weapons.txt", weapon_trace}};

TEST_CASE("movement, doors and weapons give the very numbers that version 1.0.0 gave") {
    for (const auto& [name, run] : traces) {
        std::ifstream golden(RAYWIRE_SOURCE_DIR "/tests/fixtures/traces-1/" + name);
        int number = 0;
        for (const std::string& line : run()) {
            std::string expected;
            std::getline(golden, expected);
            ++number;
            CAPTURE(name, number);
            REQUIRE(line == expected);
        }
        CHECK(golden.peek() == EOF);
    }
}

TEST_CASE("record the traces", "[.record]") {
    for (const auto& [name, run] : traces) {
        std::ofstream file(name, std::ios::binary);
        for (const std::string& line : run()) {
            file << line << '\n';
        }
        CHECK(file.good());
    }
}

} // namespace
} // namespace raywire
