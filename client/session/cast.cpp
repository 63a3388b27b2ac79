#include "client/session/cast.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Ticks usual_guess{5};
/// In a crowd the far ones come seldom, and being left out does not mean being gone.
constexpr Ticks crowd_guess{30};
constexpr Ticks crowd_patience = 2s;
constexpr Ticks long_ago = 60s;
constexpr std::size_t most_members = 2 * player_limit;

bool is_dead(const Entity& entity) {
    return entity.kind == EntityKind::player && Pose::unpacked(entity.state).dead;
}

} // namespace

void Cast::add(const Snapshot& snapshot) {
    crowded_ = snapshot.crowded;
    for (const Entity& entity : snapshot.entities) {
        const auto place = std::ranges::lower_bound(
            members_, entity.key(), {}, [](const Member& member) { return member.entity.key(); });
        if (place != members_.end() && place->entity.key() == entity.key()) {
            update(*place, entity, snapshot.tick);
        } else if (entity.kind < EntityKind::door && members_.size() < most_members) {
            members_.insert(
                place,
                {.entity = entity,
                 .track = Track({snapshot.tick, entity.position, entity.angle(), entity.state}),
                 .died_at =
                     is_dead(entity) ? std::optional(snapshot.tick - long_ago) : std::nullopt});
        }
    }
    const Ticks patience = crowded_ ? crowd_patience : Ticks{0};
    for (Member& member : members_) {
        if (!member.gone_at && snapshot.tick - member.track.newest().tick > patience) {
            member.gone_at = snapshot.tick;
        }
    }
}

void Cast::update(Member& member, const Entity& entity, Tick tick) {
    if (is_dead(entity) && !is_dead(member.entity)) {
        member.died_at = tick;
    }
    member.entity = entity;
    member.gone_at.reset();
    member.track.add({tick, entity.position, entity.angle(), entity.state});
}

void Cast::show(FineTicks moment, Seconds elapsed, const Terrain& terrain, const NameBook& names,
                WorldView& view) {
    std::erase_if(members_, [moment](const Member& member) {
        return member.gone_at && moment >= *member.gone_at;
    });
    view.players.clear();
    view.rockets.clear();
    view.pickups.clear();
    for (Member& member : members_) {
        Motion motion = member.track.at(moment, crowded_ ? crowd_guess : usual_guess);
        if (terrain.is_wall(Cell(motion.position)) && moment > member.track.newest().tick) {
            motion.position = member.entity.position.in_cells();
        }
        if (member.entity.kind == EntityKind::player) {
            const Pose pose = Pose::unpacked(motion.state);
            member.walked += motion.speed * elapsed.count();
            PlayerView& player = view.players.emplace_back(
                PlayerView{.tag = names.tag_of(PlayerId{member.entity.id}),
                           .position = motion.position,
                           .heading = motion.heading,
                           .walked = member.walked,
                           .speed = motion.speed,
                           .weapon = pose.weapon,
                           .firing = pose.firing,
                           .shielded = pose.shielded});
            if (pose.dead) {
                player.dead_for = std::max(Seconds(moment - member.died_at.value_or(Tick{})), {});
            }
        } else if (member.entity.kind == EntityKind::rocket) {
            if (moment >= member.track.oldest().tick) {
                view.rockets.push_back({motion.position, motion.heading});
            }
        } else if (motion.state < pickup_names.size()) {
            view.pickups.push_back({motion.position, PickupKind{motion.state}});
        }
    }
}

} // namespace raywire
