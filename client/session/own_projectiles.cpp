#include "client/session/own_projectiles.hpp"

#include "client/session/targets.hpp"

#include <glm/geometric.hpp>

namespace raywire {
namespace {

/// The server's must have shown by then; otherwise the shot was mispredicted.
constexpr Seconds longest_unconfirmed{1};
constexpr Seconds longest_flight{10};
/// How far off its line the server's may be, after a correction of the shooter.
constexpr float off_line = 0.4F;
/// Two steps of a heading on the wire.
constexpr int off_course = 512;

/// How many cells along `ray` a place is, if it is on it.
std::optional<float> distance_along(const Ray& ray, Point place) {
    const glm::vec2 offset = (place - ray.origin).in_cells();
    const float along = glm::dot(offset, ray.direction.in_cells());
    return along > -off_line && glm::distance(offset, along * ray.direction.in_cells()) < off_line
               ? std::optional(along)
               : std::nullopt;
}

} // namespace

void OwnProjectiles::launch(Weapon weapon, Point from, Angle heading) {
    if (spec_of(weapon).pellets == 0 && flights_.size() < most_flights) {
        flights_.push_back({weapon, {from, heading.direction()}, heading});
    }
}

void OwnProjectiles::show(Seconds elapsed, const Terrain& terrain, const Doors& doors,
                          WorldView& view) {
    // One that strikes at once is in no snapshot, so only its blast tells.
    for (const Event& event : view.events) {
        const auto struck = std::ranges::find_if(flights_, [&](const Flight& flight) {
            return event.kind == Event::Kind::explosion && event.own &&
                   has_passed(flight, view.point_at(event.position));
        });
        if (struck != flights_.end() && !struck->id) {
            flights_.erase(struck);
        }
    }
    for (std::size_t i = 0; i < flights_.size();) {
        Flight& flight = flights_[i];
        flight.age += elapsed;
        fly(flight, flight.id ? elapsed / 2 : elapsed, terrain, doors, view);
        if (flight.age < longest_flight && stands_in(flight, view)) {
            ++i;
        } else {
            flights_.erase(flights_.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    for (const Flight& flight : flights_) {
        if (!flight.stopped) {
            view.projectiles.push_back(
                {view.place_of(flight.ray.origin) + flight.flown * flight.ray.direction.in_cells(),
                 flight.heading.radians(), flight.weapon});
        }
    }
}

void OwnProjectiles::fly(Flight& flight, Seconds time, const Terrain& terrain, const Doors& doors,
                         const WorldView& view) {
    if (flight.stopped) {
        return;
    }
    const Ray ahead{flight.ray.at(static_cast<Fixed>(flight.flown * cell_size)),
                    flight.ray.direction};
    const auto step = static_cast<Fixed>(FineTicks(std::min(time, longest_unconfirmed)).count() *
                                         spec_of(flight.weapon).projectile_step);
    const Fixed free = distance_to_target(
        view, ahead, free_distance(terrain, doors, ahead, step, Blocks::shots), true);
    flight.flown += static_cast<float>(free) / cell_size;
    flight.stopped = free < step;
}

/// What is farther along the line belongs to one that was fired earlier.
bool OwnProjectiles::has_passed(const Flight& flight, Point place) {
    const auto along = distance_along(flight.ray, place);
    return along && *along <= flight.flown + off_line;
}

bool OwnProjectiles::stands_in(Flight& flight, WorldView& view) const {
    const auto is_it = [&](const ProjectileView& shown) {
        if (flight.id) {
            return shown.id == flight.id;
        }
        return shown.weapon == flight.weapon && has_passed(flight, view.point_at(shown.position)) &&
               std::abs(Angle::from_radians(shown.heading).turn_to(flight.heading)) <= off_course &&
               std::ranges::find(flights_, std::optional(shown.id), &Flight::id) == flights_.end();
    };
    const auto real = std::ranges::find_if(view.projectiles, is_it);
    if (real == view.projectiles.end()) {
        return !flight.id && flight.age < longest_unconfirmed;
    }
    flight.id = real->id;
    if (distance_along(flight.ray, view.point_at(real->position)).value_or(flight.flown) >=
        flight.flown) {
        return false;
    }
    view.projectiles.erase(real);
    return true;
}

} // namespace raywire
