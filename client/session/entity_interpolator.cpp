#include "client/session/entity_interpolator.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Ticks usual_extrapolation{5};
/// In a crowded snapshot far entities take turns, so one that is missing may still be there.
constexpr Ticks crowd_extrapolation{30};
constexpr Ticks crowd_timeout = 2s;
constexpr Ticks long_ago = 60s;
constexpr std::size_t most_tracked = 2 * player_limit;

/// Version 1.0.0 names no weapon, having only the launcher.
Weapon projectile_weapon(std::uint8_t state) {
    const Weapon weapon = known_weapon(state);
    return spec_of(weapon).pellets == 0 ? weapon : weapon_named("launcher");
}

} // namespace

void EntityInterpolator::add(const Snapshot& snapshot) {
    crowded_ = snapshot.crowded;
    for (const Entity& entity : snapshot.entities) {
        const auto place =
            std::ranges::lower_bound(tracked_, entity.key(), {},
                                     [](const Tracked& tracked) { return tracked.entity.key(); });
        if (place != tracked_.end() && place->entity.key() == entity.key()) {
            update(*place, entity, snapshot.tick);
        } else if (entity.kind <= EntityKind::enemy && entity.kind != EntityKind::door &&
                   tracked_.size() < most_tracked) {
            tracked_.insert(place,
                            {.entity = entity,
                             .buffer = InterpolationBuffer(
                                 {snapshot.tick, entity.position, entity.angle(), entity.state}),
                             .died_at = is_dead(entity) ? std::optional(snapshot.tick - long_ago)
                                                        : std::nullopt});
        }
    }
    const Ticks timeout = crowded_ ? crowd_timeout : Ticks{0};
    for (Tracked& tracked : tracked_) {
        if (!tracked.gone_at && snapshot.tick - tracked.buffer.newest().tick > timeout) {
            tracked.gone_at = snapshot.tick;
        }
    }
}

void EntityInterpolator::update(Tracked& tracked, const Entity& entity, Tick tick) {
    if (is_dead(entity) && !is_dead(tracked.entity)) {
        tracked.died_at = tick;
    }
    tracked.entity = entity;
    tracked.gone_at.reset();
    tracked.buffer.add({tick, entity.position, entity.angle(), entity.state});
}

void EntityInterpolator::show(FineTicks moment, Seconds elapsed, const Terrain& terrain,
                              const PlayerNames& names, WorldView& view) {
    std::erase_if(tracked_, [moment](const Tracked& tracked) {
        return tracked.gone_at && moment >= *tracked.gone_at;
    });
    view.players.clear();
    view.enemies.clear();
    view.projectiles.clear();
    view.pickups.clear();
    for (Tracked& tracked : tracked_) {
        Motion motion =
            tracked.buffer.at(moment, crowded_ ? crowd_extrapolation : usual_extrapolation);
        if (terrain.is_wall(motion.position.cell()) && moment > tracked.buffer.newest().tick) {
            motion.position = tracked.entity.position;
        }
        const glm::vec2 place = view.place_of(motion.position);
        const Seconds dead_for = std::max(Seconds(moment - tracked.died_at.value_or(Tick{})), {});
        tracked.walked += motion.speed * elapsed.count();
        if (tracked.entity.kind == EntityKind::player) {
            const Pose pose = Pose::unpacked(motion.state);
            PlayerView& player = view.players.emplace_back(
                PlayerView{.tag = names.tag_of(PlayerId{tracked.entity.id}),
                           .position = place,
                           .heading = motion.heading,
                           .walked = tracked.walked,
                           .speed = motion.speed,
                           .weapon = pose.weapon,
                           .firing = pose.firing,
                           .shielded = pose.shielded});
            if (pose.dead) {
                player.dead_for = dead_for;
            }
        } else if (tracked.entity.kind == EntityKind::enemy) {
            const EnemyPose pose = EnemyPose::unpacked(motion.state);
            view.enemies.push_back({tracked.entity.id, pose.kind, pose.activity, place,
                                    motion.heading, tracked.walked, motion.speed, dead_for});
        } else if (tracked.entity.kind == EntityKind::projectile) {
            if (moment >= tracked.buffer.oldest().tick) {
                view.projectiles.push_back(
                    {place, motion.heading, projectile_weapon(motion.state), tracked.entity.id});
            }
        } else if (motion.state < pickup_kind_count) {
            view.pickups.push_back({place, PickupKind{motion.state}});
        }
    }
}

} // namespace raywire
