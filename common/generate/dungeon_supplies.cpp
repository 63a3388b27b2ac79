#include "common/generate/dungeon_stages.hpp"
#include "common/world/map_limits.hpp"

#include <algorithm>

namespace raywire::dungeon {
namespace {

constexpr PickupKind health_pickup = pickup_named("health");
constexpr PickupKind ammo_pickup = pickup_named("ammo");
constexpr PickupKind treasure_pickup = pickup_named("treasure");
constexpr std::array weapons_in_order = {pickup_named("shotgun"), pickup_named("chaingun"),
                                         pickup_named("rifle"), pickup_named("launcher")};
constexpr std::array closet_hoard = {treasure_pickup, treasure_pickup, treasure_pickup,
                                     health_pickup, ammo_pickup};

/// Of health, of ammunition and of treasure, in one room.
constexpr int most_of_a_kind = 3;
constexpr int most_treasure = 2;
// Past the limit `MapBuilder::finish` thins the pickups out, which could take a key.
static_assert(max_rooms * (2 * most_of_a_kind + most_treasure) + max_closets * closet_hoard.size() +
                  weapons_in_order.size() + zone_locks.size() <=
              map_limits::pickups);

template <typename Score>
void lay(Level& level, int room, PickupKind kind, Score score) {
    if (const auto cell = level.space.occupy_best(level.plan.rooms[room].floor, score)) {
        level.builder.add_pickup(*cell, kind);
    }
}

/// In a nook, where nobody picks it up by walking through the room.
void stow(Level& level, int room, PickupKind kind) {
    lay(level, room, kind, [&](Cell cell) {
        const auto shelter = std::ranges::count_if(
            steps, [&](Cell step) { return !level.space.is_walkable(cell + step); });
        const int distance = manhattan_distance(cell, level.plan.rooms[room].entrance);
        return 4 * static_cast<int>(shelter) + 3 * std::min(distance, 3) + level.random.below(6);
    });
}

/// The rooms on the ways from the start to each key and to the exit, as they are first entered.
std::vector<int> main_route(const Plan& plan) {
    std::vector<int> route{0};
    const auto extend_to = [&](int goal) {
        const auto known = static_cast<std::ptrdiff_t>(route.size());
        for (int room = goal; std::ranges::count(route, room) == 0;
             room = plan.rooms[room].parent) {
            route.insert(route.begin() + known, room);
        }
    };
    for (const Lock lock : zone_locks) {
        if (const auto keep = std::ranges::find(plan.rooms, lock, &Room::key);
            keep != plan.rooms.end()) {
            extend_to(static_cast<int>(keep - plan.rooms.begin()));
        }
    }
    extend_to(plan.exit);
    return route;
}

/// In plain view along the main route, two to six rooms apart.
void lay_weapons(Level& level) {
    const std::vector<int> route = main_route(level.plan);
    const std::size_t gap = std::clamp<std::size_t>(route.size() / weapons_in_order.size(), 2, 6);
    for (std::size_t rank = 0; rank < weapons_in_order.size() && 1 + rank * gap < route.size();
         ++rank) {
        const int index = route[1 + rank * gap];
        const Room& room = level.plan.rooms[index];
        const Cell spot = (room.entrance + room.floor.middle()) / 2;
        lay(level, index, weapons_in_order.at(rank),
            [spot](Cell cell) { return -manhattan_distance(cell, spot); });
    }
}

/// One of `kind` for each `price` of the enemies' health, where they stand or soon after.
void supply(Level& level, PickupKind kind, int price) {
    int owed = price / 2;
    for (int room = 1; room < level.room_count() && !level.plan.rooms[room].is_closet; ++room) {
        owed += level.contents[room].threat;
        for (int laid = 0; laid < most_of_a_kind && owed >= price; ++laid) {
            stow(level, room, kind);
            owed -= price;
        }
    }
}

} // namespace

void place_supplies(Level& level) {
    lay_weapons(level);
    supply(level, health_pickup, 200);
    supply(level, ammo_pickup, 340);
    for (int index = 1; index < level.room_count(); ++index) {
        const Room& room = level.plan.rooms[index];
        if (room.is_closet) {
            for (const PickupKind kind : closet_hoard) {
                stow(level, index, kind);
            }
            continue;
        }
        const int treasures = room.is_dead_end ? most_treasure : level.random.below(2);
        for (int laid = 0; laid < treasures; ++laid) {
            stow(level, index, treasure_pickup);
        }
    }
}

} // namespace raywire::dungeon
