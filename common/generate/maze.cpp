#include "common/generate/generate.hpp"
#include "common/generate/map_builder.hpp"
#include "common/rules/pickup_cycle.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr TileId corridor{0};

/// Junctions are the cells whose coordinates are both odd; the cells between them are walls or not.
Cell junction(Cell index) {
    return 2 * index + 1;
}

/// Each district has walls of its own texture, to find one's way by.
void raise_walls(MapBuilder& builder, Random& random) {
    constexpr int district = 10;
    const Area whole = builder.whole();
    Area{{0, 0}, (whole.high + district - 1) / district}.for_each([&](Cell index) {
        builder.fill({index * district, glm::min((index + 1) * district, whole.high)},
                     static_cast<TileId>(random.from_to(2, 8)));
    });
}

/// A depth-first walk, which reaches every junction.
void dig(MapBuilder& builder, Random& random, Area junctions) {
    std::vector<Cell> path{{0, 0}};
    builder.set(junction({0, 0}), corridor);
    while (!path.empty()) {
        const Cell here = path.back();
        std::vector<Cell> ways;
        std::ranges::copy_if(steps, std::back_inserter(ways), [&](Cell step) {
            return junctions.contains(here + step) && !builder.is_open(junction(here + step));
        });
        if (ways.empty()) {
            path.pop_back();
            continue;
        }
        const Cell step = one_of(random, ways);
        builder.set(junction(here) + step, corridor);
        builder.set(junction(here + step), corridor);
        path.push_back(here + step);
    }
}

/// Loops and halls give a player who is chased somewhere to go.
void open_up(MapBuilder& builder, Random& random, Area junctions) {
    junctions.for_each([&](Cell index) {
        const Cell step = one_of(random, steps);
        if (random.chance(0.15F) && junctions.contains(index + step)) {
            builder.set(junction(index) + step, corridor);
        }
        if (random.chance(0.02F) && junctions.contains(index + 2)) {
            builder.fill({junction(index), junction(index + 2) + 1}, corridor);
            builder.add_sprite(junction(index + 1), "green-light", false);
        }
    });
}

Cell way_out(const MapBuilder& builder, Cell cell) {
    return *std::ranges::find_if(steps, [&](Cell step) { return builder.is_open(cell + step); });
}

} // namespace

Map generate_maze(std::uint64_t seed, int size) {
    MapBuilder builder(size, "grey-stone", "wood");
    builder.map().title = fmt::format("Maze {}", seed);
    Random random(seed);
    const Area junctions{{0, 0}, Cell((size - 1) / 2)};
    raise_walls(builder, random);
    dig(builder, random, junctions);
    open_up(builder, random, junctions);

    // A spawn and a pickup in opposite corners of each zone.
    const int zones = std::clamp(junctions.high.x / 4, 2, 64);
    Area{{0, 0}, Cell(zones)}.for_each([&](Cell zone) {
        const Cell start = junction(zone * junctions.high / zones);
        builder.add_spawn(start, way_out(builder, start));
        const Cell prize = junction((zone + 1) * junctions.high / zones - 1);
        builder.add_pickup(prize == start ? start + way_out(builder, start) : prize,
                           pickup_in_turn(builder.map().pickups.size()));
    });
    return std::move(builder).finish();
}

} // namespace raywire
