#include "client/session/event_queue.hpp"

#include "client/session/targets.hpp"
#include "common/sim/ray.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t most_waiting = 256;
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
                                   .weapon = weapon});
        }
    }
}

} // namespace raywire
