#include "server/game/team_bases.hpp"

#include <glm/trigonometric.hpp>

namespace raywire {
namespace {

/// On a large map, a run between placed flags still takes under half a minute.
constexpr int most_steps_apart = 96;
constexpr std::size_t fewest_team_spawns = 4;

bool is_roomy(const Terrain& terrain, Cell cell) {
    for (int i = 0; i < 9; ++i) {
        const Cell beside = cell + Cell(i / 3 - 1, i % 3 - 1);
        if (terrain.is_wall(beside) || terrain.is_door(beside)) {
            return false;
        }
    }
    return terrain.solid_sprites_near(cell).empty();
}

/// A roomy cell is preferred, unless it would halve the distance.
Cell farthest_from(Cell origin, const Terrain& terrain) {
    const DistanceField field(terrain, origin, most_steps_apart);
    const Cell farthest = field.reachable().back();
    const auto will_do = [&](Cell cell, int percent) {
        const int steps = field.steps_from(cell);
        return steps != DistanceField::unreachable &&
               100 * steps >= percent * field.steps_from(farthest) && is_roomy(terrain, cell);
    };
    // Many maps are the same after half a turn, and then this is fair.
    if (const Cell opposite = terrain.size() - 1 - origin; will_do(opposite, 75)) {
        return opposite;
    }
    for (auto cell = field.reachable().rbegin(); cell != field.reachable().rend(); ++cell) {
        if (will_do(*cell, 50)) {
            return *cell;
        }
    }
    return farthest;
}

std::array<Point, 2> flag_places(const Level& level, const Placement& placement) {
    if (const auto& flags = level.bundle.map.flags; !flags.empty()) {
        return {placement.spawn_at({flags[0].position}).position,
                placement.spawn_at({flags[1].position}).position};
    }
    // Going to the farthest place, and from there to the farthest again, crosses the whole map.
    const Cell edge = farthest_from(placement.first_spawn().position.cell(), level.terrain);
    const Cell red = farthest_from(edge, level.terrain);
    return {Point::centre_of(red), Point::centre_of(farthest_from(red, level.terrain))};
}

/// The map's free spawns on a team's side, made up to a few with cells near its flag.
std::vector<Spawn> spawns_near(const TeamBase& own, const TeamBase& other, const Map& map,
                               const Placement& placement) {
    const int half_way = own.route.steps_from(other.flag.cell()) / 2;
    const auto is_on_own_side = [&](Cell cell) {
        return own.route.steps_from(cell) < std::min(half_way, other.route.steps_from(cell));
    };
    std::vector<Spawn> spawns = spawns_of(Team::none, map);
    std::erase_if(spawns,
                  [&](const Spawn& spawn) { return !is_on_own_side(Cell(spawn.position)); });

    int steps_out = 3;
    for (const Cell cell : own.route.reachable()) {
        if (spawns.size() >= fewest_team_spawns) {
            break;
        }
        if (own.route.steps_from(cell) >= steps_out && is_on_own_side(cell)) {
            const Point place = Point::centre_of(cell);
            spawns.push_back(
                {place.in_cells(), glm::degrees(placement.most_open_heading(place).radians())});
            steps_out += 2;
        }
    }
    return spawns;
}

std::array<TeamBase, 2> team_bases(const Level& level, const Placement& placement) {
    const Map& map = level.bundle.map;
    const auto places = flag_places(level, placement);
    const auto base_of = [&](std::size_t side) {
        return TeamBase{
            places[side], {level.terrain, places[side].cell()}, spawns_of(both_teams[side], map)};
    };
    std::array bases{base_of(0), base_of(1)};
    for (std::size_t side = 0; side < bases.size(); ++side) {
        if (bases[side].spawns.empty()) {
            bases[side].spawns = spawns_near(bases[side], bases[1 - side], map, placement);
        }
    }
    return bases;
}

/// The cells as far from one base as from the other, on ways at most two thirds longer than the
/// best.
std::vector<Cell> crossings_between(const TeamBase& red, const TeamBase& blue) {
    const int direct = red.route.steps_from(blue.flag.cell());
    std::vector<Cell> crossings;
    for (const Cell cell : red.route.reachable()) {
        const int steps = red.route.steps_from(cell);
        if (direct == DistanceField::unreachable || 6 * steps > 5 * direct) {
            break;
        }
        if (std::abs(steps - blue.route.steps_from(cell)) <= 1) {
            crossings.push_back(cell);
        }
    }
    return crossings;
}

} // namespace

std::vector<Spawn> spawns_of(Team team, const Map& map) {
    std::vector<Spawn> spawns = map.spawns;
    std::erase_if(spawns, [team](const Spawn& spawn) { return spawn.team != team; });
    return spawns;
}

FlagField::FlagField(const Level& level, const Placement& placement)
    : bases(team_bases(level, placement)), crossings(crossings_between(bases[0], bases[1])) {}

} // namespace raywire
