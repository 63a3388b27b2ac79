#include "common/wolf3d/patrol.hpp"

#include "common/world/map_limits.hpp"

#include <algorithm>

namespace raywire::wolf3d {
namespace {

/// A diagonal step cuts no corner and passes no door.
bool can_step(const FloorPlan& plan, Cell from, Cell step) {
    const Square& next = plan[from + step];
    if (step.x != 0 && step.y != 0) {
        return next.is_free() && plan[from + Cell(step.x, 0)].is_free() &&
               plan[from + Cell(0, step.y)].is_free();
    }
    return next.is_free() || (next.kind == Square::Kind::door && next.lock == Lock::none);
}

/// The floor where a straight walk ends: at a turn, back at `home`, or before an obstacle.
Cell end_of_leg(const FloorPlan& plan, Cell from, Cell facing, Cell home, Cell home_facing) {
    Cell end = from;
    for (Cell cell = from; can_step(plan, cell, facing);) {
        cell += facing;
        end = plan[cell].is_free() ? cell : end;
        const auto* turn = plan[cell].holds<TurningPoint>();
        if ((turn != nullptr && turn->facing != facing) ||
            (cell == home && facing == home_facing)) {
            break;
        }
    }
    return end;
}

/// `route`, and then its first `count` corners in reverse.
std::vector<Cell> with_way_back(std::vector<Cell> route, std::size_t count) {
    for (; count > 0; --count) {
        route.push_back(route[count - 1]);
    }
    return route;
}

} // namespace

std::vector<Cell> patrol_route(const FloorPlan& plan, Cell start, Cell facing) {
    std::vector<Cell> route;
    Cell heading = facing;
    for (Cell cell = start; route.size() <= map_limits::patrol_points;) {
        const Cell end = end_of_leg(plan, cell, heading, start, facing);
        if (end == start && heading == facing) {
            return route;
        }
        if (end == cell) {
            break;
        }
        if (const auto again = std::ranges::find(route, end); again != route.end()) {
            // It has joined a loop that its start is not on.
            auto round = with_way_back(route, again - route.begin() + 1);
            if (round.size() <= map_limits::patrol_points) {
                return round;
            }
            break;
        }
        route.push_back(cell = end);
        const auto* turn = plan[cell].holds<TurningPoint>();
        heading = turn != nullptr ? turn->facing : heading;
    }
    // A dead end, or more corners than a patrol may have.
    route.resize(std::min(route.size(), map_limits::patrol_points / 2));
    return with_way_back(route, std::max<std::size_t>(route.size(), 1) - 1);
}

} // namespace raywire::wolf3d
