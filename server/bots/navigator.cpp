#include "server/bots/navigator.hpp"

#include "common/sim/ray.hpp"
#include "server/arena/pickups.hpp"
#include "server/game/guide.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t longest_path = 512;
constexpr Ticks shortest_plan{45};
constexpr Ticks stuck_check_interval{45};
constexpr Fixed arrival = cells(0.4);
constexpr int low_health = 45;

/// How many steps out of its way a bot will go for `kind`.
int worth(const Arena& arena, PickupKind kind, const Player& self) {
    if (!is_useful(arena, kind, self)) {
        return 0;
    }
    // What is there to be found, and any health that it can do without, a companion leaves to the
    // people.
    if (arena.rules.is_coop() && has_people(arena) &&
        (spec_of(kind).health == 0 || self.health >= low_health)) {
        return 0;
    }
    if (const auto weapon = weapon_in(kind)) {
        return self.arsenal.has(*weapon) ? 6 : 40;
    }
    if (spec_of(kind).health > 0) {
        return self.health < low_health ? 60 : 10;
    }
    return self.arsenal.held == sidearm ? 0 : 8;
}

Cell reached_nearest(const Pathfinder& pathfinder, Point place) {
    return std::ranges::min(pathfinder.reached(), {}, [place](Cell cell) {
        return distance_squared(Point::centre_of(cell), place);
    });
}

/// The next place to walk to for `goal`, among those that the search has reached.
Point place_for(const Goal& goal, const Pathfinder& pathfinder, Random& random) {
    const auto reached = pathfinder.reached();
    if (!pathfinder.steps_to(goal.place.cell())) {
        const auto steps_left = [&goal](Cell cell) { return goal.route->steps_from(cell); };
        return Point::centre_of(goal.route != nullptr ? std::ranges::min(reached, {}, steps_left)
                                                      : reached_nearest(pathfinder, goal.place));
    }
    Point chosen = goal.place;
    int candidates = 0;
    for (const Cell cell : reached) {
        // Reservoir sampling: each cell in range is as likely as any other.
        if (within(Point::centre_of(cell), goal.place, goal.range) &&
            random.below(++candidates) == 0) {
            chosen = Point::centre_of(cell);
        }
    }
    return chosen;
}

/// How many steps away a pickup may be and still be fetched.
int longest_detour(const Player& self, const std::optional<Goal>& goal, bool is_hunting) {
    if (goal && goal->urgent) {
        return 2;
    }
    if (self.health < low_health) {
        return 2 * Pathfinder::radius;
    }
    const bool unarmed = self.arsenal.held == sidearm;
    if (goal) {
        return unarmed ? 10 : 4;
    }
    return is_hunting && !unarmed ? 5 : 2 * Pathfinder::radius;
}

} // namespace

Navigator::Navigator() {
    path_.reserve(longest_path);
}

void Navigator::halt(Tick now) {
    forget();
    next_check_ = now + stuck_check_interval;
}

void Navigator::investigate(Point place) {
    lead_ = place;
}

Angle Navigator::steer(const Arena& arena, const Player& self, const std::optional<Goal>& goal,
                       Pathfinder& pathfinder, Random& random) {
    if (goal && lead_ && !within(*lead_, goal->place, goal->range)) {
        lead_.reset();
    }
    if (is_arming(self)) {
        lead_.reset();
    }
    // In co-op a route is long and its pickups are few, so it looks again for them on the way.
    const bool reconsiders = arena.rules.is_coop() && !is_fetching();
    const bool goal_moved = goal && !within(goal->place, planned_for_, cells(1.5));
    const bool off_route =
        !path_.empty() && !within(Point::centre_of(path_.back()), self.position, cells(3));
    if ((path_.empty() || off_route || lead_ || goal_moved || reconsiders) &&
        arena.tick >= next_plan_) {
        plan(arena, self, goal, pathfinder, random);
    }
    notice_being_stuck(self.position, arena.tick, random);
    if (arena.tick < dodge_until_) {
        return dodge_;
    }
    return path_.empty() ? self.heading
                         : Angle::toward(waypoint(arena, self.position) - self.position);
}

bool Navigator::is_fetching() const {
    return to_pickup_ && !path_.empty();
}

bool Navigator::is_arming(const Player& self) const {
    return to_weapon_ && !path_.empty() && self.arsenal.held == sidearm;
}

void Navigator::plan(const Arena& arena, const Player& self, const std::optional<Goal>& goal,
                     Pathfinder& pathfinder, Random& random) {
    pathfinder.search(arena.terrain(), arena.doors, self.position.cell());
    const int most_steps = longest_detour(self, goal, lead_.has_value());
    const auto pickup = best_pickup(arena, self, pathfinder, most_steps);
    to_pickup_ = pickup.has_value();
    to_weapon_ = pickup && weapon_in(arena.pickups[*pickup].kind);
    if (pickup) {
        destination_ = arena.pickups[*pickup].position;
        visits_[visit_count_++ % visits_.size()] = {
            destination_,
            arena.tick + spec_of(arena.pickups[*pickup].kind).respawn + std::chrono::seconds{3}};
    } else if (lead_) {
        destination_ = Point::centre_of(reached_nearest(pathfinder, *lead_));
    } else if (goal) {
        destination_ = place_for(*goal, pathfinder, random);
    } else {
        const auto far_half = pathfinder.reached().subspan(pathfinder.reached().size() / 2);
        destination_ = Point::centre_of(far_half[random.below(far_half.size())]);
    }
    pathfinder.trace(destination_.cell(), path_);
    if (path_.empty()) {
        path_.push_back(destination_.cell());
    }
    lead_.reset();
    planned_for_ = goal ? goal->place : Point{};
    next_plan_ = arena.tick + std::min(shortest_plan, Ticks{10 * std::ssize(path_)});
}

std::optional<std::uint32_t> Navigator::best_pickup(const Arena& arena, const Player& self,
                                                    const Pathfinder& pathfinder,
                                                    int most_steps) const {
    std::optional<std::uint32_t> best;
    int best_gain = 0;
    arena.pickups_by_place.near(self.position, cells(Pathfinder::radius), [&](std::uint32_t index) {
        const PlacedPickup& pickup = arena.pickups[index];
        const auto steps = pathfinder.steps_to(pickup.position.cell());
        if (!steps || *steps > most_steps ||
            (arena.rules.is_coop() && arena.tick < pickup.returns)) {
            return;
        }
        const bool tried_lately = std::ranges::any_of(visits_, [&](const Visit& visit) {
            return visit.pickup == pickup.position && arena.tick < visit.worth_again;
        });
        if (const int gain = worth(arena, pickup.kind, self) - *steps;
            gain > best_gain && !tried_lately) {
            best_gain = gain;
            best = index;
        }
    });
    return best;
}

Point Navigator::waypoint(const Arena& arena, Point position) {
    const auto place_of = [this](Cell cell) {
        return wrapped(cell) == destination_.cell() ? destination_ : Point::centre_of(cell);
    };
    // Aiming one cell further, where nothing is in the way, rounds off the grid's corners.
    while (path_.size() > 1 && within(place_of(path_.back()), position, cells(1.1)) &&
           line_is_clear(arena.terrain(), arena.doors, position, place_of(path_.end()[-2]),
                         Blocks::bodies) &&
           arena.terrain().solid_sprites_near(path_.back()).empty()) {
        path_.pop_back();
    }
    const Point next = place_of(path_.back());
    if (within(next, position, arrival)) {
        path_.pop_back();
    }
    return next;
}

void Navigator::notice_being_stuck(Point position, Tick now, Random& random) {
    if (now < next_check_) {
        return;
    }
    if (within(position, checked_position_, cells(0.3))) {
        dodge_ = {random.below<std::uint16_t>(0xFFFF)};
        dodge_until_ = now + Ticks{20};
        path_.clear();
    }
    checked_position_ = position;
    next_check_ = now + stuck_check_interval;
}

} // namespace raywire
