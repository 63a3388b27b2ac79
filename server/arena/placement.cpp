#include "server/arena/placement.hpp"

#include "common/rules/pickup_cycle.hpp"

#include <algorithm>
#include <limits>

namespace raywire {
namespace {

constexpr std::size_t most_spawns_tried = 256;
constexpr int random_places_tried = 16;
constexpr FixedArea far_from_all = std::numeric_limits<FixedArea>::max();

constexpr std::size_t cells_per_pickup = 40;
constexpr std::size_t most_placed_pickups = 1024;

/// The squared distance from `place` to the nearest enemy, or zero where a friend stands on it.
/// It stops counting at `to_beat`.
FixedArea safety(Point place, const Player& player, const Roster& roster, FixedArea to_beat) {
    FixedArea nearest = far_from_all;
    for (const Player* other : roster.all()) {
        if (other == &player || !other->alive()) {
            continue;
        }
        if (other->is_enemy_of(player)) {
            nearest = std::min(nearest, distance_squared(other->position, place));
        } else if (within(other->position, place, 2 * player_radius)) {
            nearest = 0;
        }
        if (nearest <= to_beat) {
            break;
        }
    }
    return nearest;
}

} // namespace

Placement::Placement(const Level& level) : level_(&level) {
    const DistanceField field(level.terrain, first_spawn().position.cell());
    reachable_.assign(field.reachable().begin(), field.reachable().end());
}

SpawnPoint Placement::first_spawn() const {
    const Map& map = level_->bundle.map;
    return spawn_at(map.spawns.empty() ? Spawn{map.initial.position, map.initial.degrees()}
                                       : map.spawns.front());
}

SpawnPoint Placement::spawn_for(const Player& player, std::span<const Spawn> spawns,
                                const Roster& roster, std::optional<Point> reserved,
                                Random& random) const {
    FixedArea best_safety = -1;
    const auto is_best_yet = [&](Point place) {
        FixedArea value = safety(place, player, roster, best_safety);
        if (reserved) {
            value = std::min(value, distance_squared(*reserved, place));
        }
        const bool better = value > best_safety;
        best_safety = std::max(best_safety, value);
        return better;
    };

    SpawnPoint best;
    const std::size_t first = spawns.size() > most_spawns_tried ? random.below(spawns.size()) : 0;
    for (std::size_t i = 0; i < std::min(spawns.size(), most_spawns_tried); ++i) {
        const SpawnPoint start = spawn_at(spawns[(first + i) % spawns.size()]);
        best = is_best_yet(start.position) ? start : best;
    }
    if (best_safety >= square(2 * player_radius)) {
        return best;
    }
    for (int i = 0; i < random_places_tried; ++i) {
        if (const Point place = random_place(random); is_best_yet(place)) {
            best = {place, most_open_heading(place)};
        }
    }
    return best;
}

std::vector<Pickup> Placement::pickups(Random& random) const {
    std::vector<Pickup> placed = level_->bundle.map.pickups;
    if (!placed.empty()) {
        return placed;
    }
    const std::size_t count = std::min(
        reachable_.size() / 2, std::clamp<std::size_t>(reachable_.size() / cells_per_pickup,
                                                       pickup_cycle_length, most_placed_pickups));
    std::vector<Point> taken{first_spawn().position};
    const auto elbow_room = [&taken](Point place) {
        FixedArea nearest = far_from_all;
        for (const Point other : taken) {
            nearest = std::min(nearest, distance_squared(other, place));
        }
        return nearest;
    };
    while (placed.size() < count) {
        std::array<Point, 6> choices;
        std::ranges::generate(choices, [&] { return random_place(random); });
        taken.push_back(std::ranges::max(choices, {}, elbow_room));
        placed.push_back({taken.back().in_cells(), pickup_in_turn(placed.size())});
    }
    return placed;
}

SpawnPoint spawn_point_at(const Terrain& terrain, const Spawn& spawn) {
    // Rounding could carry a position at a cell's very edge into the wall beyond.
    const Point corner = Point::corner_of(Cell(spawn.position));
    const Point exact = Point::from_cells(spawn.position);
    const Point inside{std::min(exact.x, corner.x + cell_size - 1),
                       std::min(exact.y, corner.y + cell_size - 1)};
    return {terrain.settled(inside), Angle::from_degrees(spawn.degrees)};
}

Point Placement::random_place(Random& random) const {
    return Point::centre_of(reachable_[random.below(reachable_.size())]);
}

Angle Placement::most_open_heading(Point position) const {
    const Terrain& terrain = level_->terrain;
    const auto free_cells = [&](Angle heading) {
        const Cell step = heading.direction().cell();
        int count = 0;
        while (count < 32 && !terrain.is_wall(position.cell() + step * (count + 1))) {
            ++count;
        }
        return count;
    };
    constexpr std::array<Angle, 4> headings{{{0}, {degrees(90)}, {degrees(180)}, {degrees(270)}}};
    return std::ranges::max(headings, {}, free_cells);
}

} // namespace raywire
