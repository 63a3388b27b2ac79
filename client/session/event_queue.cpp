#include "client/session/event_queue.hpp"

#include "client/session/targets.hpp"
#include "common/sim/ray.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t most_waiting = 256;
constexpr float farthest_sound = 96;
constexpr Fixed mark_gap = cells(0.0625);

Event event_of(const Effect& effect, bool own, const WorldView& view) {
    constexpr std::array kinds = {Event::Kind::shot,  Event::Kind::wound, Event::Kind::explosion,
                                  Event::Kind::death, Event::Kind::spawn, Event::Kind::pickup,
                                  Event::Kind::cry};
    const CryDetail detail = CryDetail::unpacked(effect.detail);
    return {.kind = kinds.at(static_cast<std::size_t>(effect.kind)),
            .position = view.place_of(effect.position),
            .own = own,
            .only_heard = !effect.source,
            .weapon = known_weapon(effect.detail),
            .pickup = effect.detail < pickup_kind_count ? PickupKind{effect.detail}
                                                        : pickup_named("ammo"),
            .enemy = detail.kind,
            .cry = detail.cry};
}

/// Walls lie on the grid's lines, and doors halfway between them.
glm::vec2 normal_at(Ray ray, Fixed distance) {
    const auto off_line = [](Fixed coordinate) {
        constexpr Fixed spacing = cell_size / 2;
        return std::min(coordinate & (spacing - 1), -(coordinate & (spacing - 1)) & (spacing - 1));
    };
    const Point hit = ray.at(distance);
    const bool faces_x = std::pair(off_line(hit.x), std::abs(ray.direction.y)) <
                         std::pair(off_line(hit.y), std::abs(ray.direction.x));
    return faces_x ? glm::vec2(ray.direction.x > 0 ? -1 : 1, 0)
                   : glm::vec2(0, ray.direction.y > 0 ? -1 : 1);
}

} // namespace

EventQueue::EventQueue() {
    effects_.reserve(most_waiting);
    at_once_.reserve(most_waiting);
}

void EventQueue::clear() {
    effects_.clear();
    at_once_.clear();
    vitals_.reset();
    newest_ = {};
}

void EventQueue::add(const Snapshot& snapshot, bool own_shots_predicted) {
    const Vitals& vitals = snapshot.vitals;
    for (const Effect& effect : snapshot.effects) {
        const bool own = effect.source == vitals.player;
        const bool shown_already = own && own_shots_predicted && effect.kind == EffectKind::shot;
        if (effect.tick > newest_ && !shown_already && effects_.size() < most_waiting) {
            effects_.push_back({effect, own});
        }
    }
    newest_ = snapshot.tick;

    if (vitals_ && vitals_->player == vitals.player && at_once_.size() + 2 <= most_waiting) {
        if (vitals.hits_landed != vitals_->hits_landed) {
            at_once_.emplace_back(snapshot.position,
                                  Event{.kind = Event::Kind::hit_landed, .own = true});
        }
        if (const auto damage =
                static_cast<std::uint16_t>(vitals.damage_taken - vitals_->damage_taken)) {
            const Point source = snapshot.position + scaled(vitals.hurt_heading.direction(), 4, 1);
            at_once_.emplace_back(source,
                                  Event{.kind = Event::Kind::hurt, .own = true, .amount = damage});
        }
    }
    vitals_ = vitals;
}

void EventQueue::show(FineTicks moment, const Terrain& terrain, const Doors& doors,
                      WorldView& view) {
    for (const auto& [position, event] : at_once_) {
        view.events.emplace_back(event).position = view.place_of(position);
    }
    at_once_.clear();
    std::erase_if(effects_, [&](const Due& due) {
        const Effect& effect = due.effect;
        if (effect.tick > moment) {
            return false;
        }
        if (effect.kind == EffectKind::shot && effect.source) {
            show_shot(known_weapon(effect.detail), effect.position, effect.heading, due.own,
                      terrain, doors, view);
        } else {
            view.events.push_back(event_of(effect, due.own, view));
        }
        return true;
    });
}

void find_occluded_events(const Terrain& terrain, const Doors& doors, WorldView& view) {
    // A door must not hide its own sound.
    constexpr float source_radius = 0.75F;
    for (Event& event : view.events) {
        const glm::vec2 offset = event.position - view.self.position;
        const float distance = glm::length(offset);
        event.behind_wall =
            event.only_heard ||
            (distance > source_radius && distance < farthest_sound &&
             !line_is_clear(terrain, doors, view.point_at(view.self.position),
                            view.point_at(event.position - offset * (source_radius / distance)),
                            Blocks::sight));
    }
}

void show_shot(Weapon weapon, Point from, Angle heading, bool own, const Terrain& terrain,
               const Doors& doors, WorldView& view) {
    view.events.push_back(
        {.kind = Event::Kind::shot, .position = view.place_of(from), .own = own, .weapon = weapon});
    if (own) {
        view.self.since_shot = {};
    }
    const WeaponSpec& spec = spec_of(weapon);
    for (int pellet = 0; pellet < spec.pellets; ++pellet) {
        const Ray ray{from, pellet_angle(spec, heading, pellet).direction()};
        const Fixed to_wall = free_distance(terrain, doors, ray, hitscan_range, Blocks::shots);
        if (to_wall < hitscan_range && distance_to_target(view, ray, to_wall, own) == to_wall) {
            view.events.push_back({.kind = Event::Kind::impact,
                                   .position = view.place_of(ray.at(to_wall - mark_gap)),
                                   .own = own,
                                   .weapon = weapon,
                                   .mark = view.place_of(ray.at(to_wall)),
                                   .normal = normal_at(ray, to_wall)});
        }
    }
}

} // namespace raywire
