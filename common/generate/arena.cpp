#include "common/generate/generate.hpp"
#include "common/generate/map_builder.hpp"
#include "common/rules/pickup_cycle.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

/// The field is cut into plots. Cover stays off a plot's edge and encloses nothing, so that the
/// edges form lanes that join everything.
constexpr int plot_side = 5;

using Shape = std::array<std::string_view, 3>;
constexpr std::array<Shape, 8> shapes{{
    {"###", "#..", "#.."},
    {"..#", "..#", "###"},
    {"...", "###", "..."},
    {".#.", ".#.", ".#."},
    {"##.", "##.", "..."},
    {"#.#", "...", "#.#"},
    {"#.#", "#.#", "#.#"},
    {".#.", "###", ".#."},
}};

/// Calls `visit` with `cell` and `step`, and with both turned about the middle by each right angle.
template <typename Visit>
void in_each_quarter(const MapBuilder& builder, Cell cell, Cell step, Visit visit) {
    for (int quarter = 0; quarter < 4; ++quarter) {
        visit(cell, step);
        cell = {cell.y, builder.whole().high.x - 1 - cell.x};
        step = {step.y, -step.x};
    }
}

void place_cover(MapBuilder& builder, Random& random, Cell corner) {
    const std::array walls{builder.wall({"sandstone"}), builder.wall({"sandstone-ivy"}),
                           builder.wall({"hedge"}),
                           builder.wall({"sandstone", "sandstone-frieze"})};
    const TileId wall = builder.tile(one_of(random, walls));
    const Shape& shape = one_of(random, shapes);
    Area{{0, 0}, {3, 3}}.for_each([&](Cell offset) {
        if (shape[offset.x][offset.y] == '#') {
            in_each_quarter(builder, corner + offset, {},
                            [&](Cell cell, Cell) { builder.set(cell, wall); });
        }
    });
}

void build_stands(MapBuilder& builder) {
    const TileId wall =
        builder.tile(builder.wall({"sandstone", "sandstone-window", "sandstone-frieze"}));
    const std::array banners{
        builder.tile(builder.wall({"banner-red", "sandstone", "sandstone-frieze"})),
        builder.tile(builder.wall({"banner-blue", "sandstone", "sandstone-frieze"}))};
    for (int y = 0; y + 1 < builder.whole().high.y; ++y) {
        int side = 0;
        in_each_quarter(builder, {0, y}, {}, [&](Cell cell, Cell) {
            builder.set(cell, y % plot_side == 3 ? banners[side++ % 2] : wall);
        });
    }
}

/// With fewer, eight players on a small field die before they reach one.
constexpr std::size_t fewest_weapons = 12;

/// Every weapon first. After that each third prize is one of the first two weapons, since a large
/// field already favours those with a longer range.
PickupKind prize_in_turn(std::size_t number) {
    if (number < weapon_pickups) {
        return weapon_in_turn(number);
    }
    const std::size_t later = number - weapon_pickups;
    constexpr std::array supplies{pickup_named("health"), pickup_named("ammo")};
    return later % 3 < supplies.size() ? supplies[later % 3] : weapon_in_turn(later / 3 % 2);
}

} // namespace

Map generate_arena(std::uint64_t seed, int size) {
    MapBuilder builder(size, "flagstones", "sky");
    builder.map().title = fmt::format("Arena {}", seed);
    builder.map().sky = PanoramaSky{{Asset::Origin::built_in, "mountains"}};
    Random random(seed);
    build_stands(builder);

    const auto add_spawns = [&builder](Cell at) {
        in_each_quarter(builder, at, {0, 1},
                        [&](Cell cell, Cell step) { builder.add_spawn(cell, step); });
    };
    const auto add_pickups = [&builder](Cell at, PickupKind kind) {
        in_each_quarter(builder, at, {}, [&](Cell cell, Cell) { builder.add_pickup(cell, kind); });
    };
    const int plots = (size / 2 - 1) / plot_side; // Along one side of a quarter.
    const int spacing = 1 + plots / 32;           // Keeps spawns and pickups within their limits.
    // A small field has no room for each weapon in each quarter, so there the quarters differ.
    const bool is_small = plots * plots / 2 < int{weapon_pickups};
    std::size_t prizes = 0;
    const auto add_prize = [&](Cell at) {
        if (is_small) {
            in_each_quarter(builder, at, {}, [&](Cell cell, Cell) {
                builder.add_pickup(cell, weapon_in_turn(prizes++));
            });
        } else {
            add_pickups(at, prize_in_turn(prizes++));
        }
    };
    Area{{0, 0}, Cell(plots)}.for_each([&](Cell plot) {
        const Cell corner = 1 + plot * plot_side;
        if (random.chance(0.85F)) {
            place_cover(builder, random, corner + 1);
        } else {
            in_each_quarter(builder, corner + 2, {},
                            [&](Cell cell, Cell) { builder.add_sprite(cell, "pillar", true); });
        }
        if (plot % spacing != Cell(0) || plot == Cell(0)) {
            return;
        }
        if ((plot.x + plot.y) / spacing % 2 == 0) {
            add_spawns(corner);
        } else {
            add_prize(corner);
        }
    });
    const Cell by_first_spawn = size / 4 > 2 ? Cell(1, 2) : Cell(2, 2);
    for (const Cell spare : {by_first_spawn, Cell(1, size / 4), Cell(1, size - 1 - size / 4)}) {
        if (is_small && prizes < fewest_weapons) {
            add_prize(spare);
        }
    }
    add_spawns({1, 1});
    add_pickups({1, size / 2}, pickup_named("health"));
    add_pickups({1, size / 2 - 1}, pickup_named("ammo"));
    // The best weapon lies in the open, where everyone can see who goes for it.
    builder.add_pickup(builder.whole().middle(), pickup_named("launcher"));
    return std::move(builder).finish();
}

} // namespace raywire
