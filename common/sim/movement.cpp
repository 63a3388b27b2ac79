#include "common/sim/movement.hpp"

#include <algorithm>
#include <array>

namespace raywire {
namespace {

constexpr int most_tries = 8;
/// Depenetration goes this much farther than it must, to make up for rounding.
constexpr Fixed slack = 2;

/// Something that a body's centre keeps `clearance` away from: a box, a line or a point.
/// It has no initialisers, so that the room for a step's obstacles need not be cleared.
struct Obstacle {
    Fixed low_x, low_y, high_x, high_y;
    Fixed clearance;

    Point nearest_to(Point p) const {
        return {std::clamp(p.x, low_x, high_x), std::clamp(p.y, low_y, high_y)};
    }
};

/// The obstacles that a body can reach in one step. They are kept relative to it, since places
/// wrap.
class Obstacles {
public:
    Obstacles(Point body, Fixed step) : body_(body), step_(step) {}

    void add(Point low, Point high, Fixed clearance) {
        low = low - body_;
        high = high - body_;
        Obstacle obstacle{low.x, low.y, high.x, high.y, clearance};
        const Point nearest = obstacle.nearest_to({});
        if (count_ == items_.size() || !within({}, nearest, clearance + step_)) {
            return;
        }
        obstacle.clearance = within({}, nearest, clearance) ? length(nearest) : clearance;
        items_[count_++] = obstacle;
    }

    /// The one that `p` is deepest in. Leaving that first keeps a body from catching on the seam
    /// between two cells of a flat wall.
    const Obstacle* deepest_at(Point p) const {
        const Obstacle* deepest = nullptr;
        Fixed greatest_depth = 0;
        for (const Obstacle& obstacle : std::span(items_.data(), count_)) {
            const Point nearest = obstacle.nearest_to(p);
            const Fixed depth = within(p, nearest, obstacle.clearance)
                                    ? obstacle.clearance - length(p - nearest)
                                    : 0;
            if (depth > greatest_depth) {
                greatest_depth = depth;
                deepest = &obstacle;
            }
        }
        return deepest;
    }

private:
    Point body_;
    Fixed step_;
    std::array<Obstacle, 24> items_;
    std::size_t count_ = 0;
};

Point wanted_step(const Command& command, const Rules& rules) {
    const Point ahead = command.heading.direction();
    const Point wish{ahead.x * command.forward + ahead.y * command.strafe,
                     ahead.y * command.forward - ahead.x * command.strafe};
    const Fixed full_wish = std::max(length(wish), Command::full_tilt * cell_size);
    return scaled(wish, command.run ? rules.run_step : rules.walk_step, full_wish);
}

void add_door(Obstacles& obstacles, const Terrain& terrain, const Doors& doors, Cell cell) {
    const Fixed opening = doors.opening(terrain.door_at(cell));
    if (opening == cell_size) {
        return;
    }
    const Point corner = Point::corner_of(cell);
    constexpr Fixed middle = cell_size / 2;
    if (terrain.is_secret(cell)) {
        obstacles.add(corner, Point::corner_of(cell + 1), player_radius);
    } else if (terrain.passage_at(cell) == Axis::x) {
        obstacles.add(corner + Point{middle, opening}, corner + Point{middle, cell_size},
                      player_radius);
    } else {
        obstacles.add(corner + Point{opening, middle}, corner + Point{cell_size, middle},
                      player_radius);
    }
}

void gather(Obstacles& obstacles, Point position, const Surroundings& around) {
    const auto [first, last] = cells_around(position, player_radius + longest_step);
    for (Cell cell = first; cell.x <= last.x; ++cell.x) {
        for (cell.y = first.y; cell.y <= last.y; ++cell.y) {
            if (around.terrain.is_wall(cell)) {
                obstacles.add(Point::corner_of(cell), Point::corner_of(cell + 1), player_radius);
            } else if (around.doors != nullptr && around.terrain.is_door(cell)) {
                add_door(obstacles, around.terrain, *around.doors, cell);
            }
        }
    }
    for (const Terrain::SolidSprite& solid : around.terrain.solid_sprites_near(position.cell())) {
        obstacles.add(solid.centre, solid.centre, solid.radius + player_radius);
    }
    for (const Point other : around.players) {
        obstacles.add(other, other, 2 * player_radius);
    }
}

} // namespace

Point moved(Point position, const Command& command, const Rules& rules,
            const Surroundings& around) {
    if (command.forward == 0 && command.strafe == 0) {
        return position;
    }
    const Point step = wanted_step(command, rules);
    const Fixed stride = length(step);
    const Fixed farthest = stride + stride / 64 + slack;
    Obstacles obstacles(position, farthest);
    gather(obstacles, position, around);

    Point target = step;
    for (int tries = 0; tries < most_tries; ++tries) {
        if (const Obstacle* obstacle = obstacles.deepest_at(target)) {
            const Point nearest = obstacle->nearest_to(target);
            const Point away = target - nearest;
            if (away == Point{}) {
                break;
            }
            target = nearest + scaled(away, obstacle->clearance + slack, length(away));
        } else if (!within(target, {}, farthest)) {
            // A push around something round lengthens the step.
            target = scaled(target, stride, length(target));
        } else {
            // The slack must not add up to a creep backward.
            return dot(target, step) > 0 ? position + target : position;
        }
    }
    return position;
}

} // namespace raywire
