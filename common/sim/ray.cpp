#include "common/sim/ray.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

namespace raywire {
namespace {

constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();

/// The distance along a ray at which one of its coordinates has changed by `gap`.
std::int64_t distance_across(Fixed gap, Fixed direction) {
    return direction == 0 ? never : std::int64_t{gap} * cell_size / direction;
}

/// Where `ray` meets the panel of the door in `cell`, if it does so inside the cell.
std::int64_t distance_to_panel(const Terrain& terrain, const Doors& doors, Ray ray, Cell cell) {
    Point origin = ray.origin - Point::corner_of(cell);
    Point direction = ray.direction;
    if (terrain.passage_at(cell) == Axis::y) {
        std::swap(origin.x, origin.y);
        std::swap(direction.x, direction.y);
    }
    const std::int64_t distance = distance_across(cell_size / 2 - origin.x, direction.x);
    if (distance == never || distance < 0) {
        return never;
    }
    // The overlap closes the crack that rounding would leave between a panel and its jambs.
    constexpr Fixed overlap = 4;
    const std::int64_t across = origin.y + distance * direction.y / cell_size;
    const Fixed opening = doors.opening(terrain.door_at(cell));
    const bool met =
        opening < cell_size && across >= opening - overlap && across <= cell_size + overlap;
    return met ? distance : never;
}

} // namespace

Fixed free_distance(const Terrain& terrain, const Doors& doors, Ray ray, Fixed range, Blocks what) {
    const Cell step{ray.direction.x < 0 ? -1 : 1, ray.direction.y < 0 ? -1 : 1};
    const Cell far_side{step.x > 0, step.y > 0};
    Cell cell = ray.origin.cell();
    for (std::int64_t entered = 0; entered < range;) {
        if (terrain.wall_blocks(cell, what)) {
            return static_cast<Fixed>(entered);
        }
        if (terrain.door_blocks(cell, what)) {
            if (terrain.is_secret(cell) && !doors.is_wide_open(terrain, cell)) {
                return static_cast<Fixed>(entered);
            }
            if (const auto panel = distance_to_panel(terrain, doors, ray, cell); panel < range) {
                return static_cast<Fixed>(panel);
            }
        }
        const Point to_exit = Point::corner_of(cell + far_side) - ray.origin;
        const auto to_x = distance_across(to_exit.x, ray.direction.x);
        const auto to_y = distance_across(to_exit.y, ray.direction.y);
        entered = std::min(to_x, to_y);
        cell += to_x < to_y ? Cell{step.x, 0} : Cell{0, step.y};
    }
    return range;
}

bool line_is_clear(const Terrain& terrain, const Doors& doors, Point from, Point to, Blocks what) {
    const Fixed range = length(to - from);
    return range == 0 || free_distance(terrain, doors, {from, scaled(to - from, cell_size, range)},
                                       range, what) == range;
}

std::optional<Cell> cell_at_hand(const Terrain& terrain, const Doors& doors, Ray ray) {
    constexpr Fixed arms_reach = cells(1.4);
    const Fixed distance = free_distance(terrain, doors, ray, arms_reach, Blocks::bodies);
    return distance < arms_reach ? std::optional(ray.at(distance + cells(0.02)).cell())
                                 : std::nullopt;
}

std::optional<Fixed> distance_to_body(Ray ray, Point centre, Fixed radius) {
    const Point offset = centre - ray.origin;
    const FixedArea along = dot(ray.direction, offset);
    if (along < 0 || std::abs(cross(ray.direction, offset)) > FixedArea{radius} * cell_size) {
        return std::nullopt;
    }
    return static_cast<Fixed>(along / cell_size);
}

} // namespace raywire
