#include "server/interest/snapshot_maker.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr Fixed near_range = cells(12);

Vitals vitals_of(const Player& player, const Arena& arena) {
    return {.player = player.id,
            .dead = player.presence == Presence::dead,
            .shielded = player.shielded(arena.tick),
            .disarmed = !arena.armed(),
            .spectator = player.presence == Presence::spectator,
            .idle = player.idle,
            .health = static_cast<std::uint8_t>(player.health),
            .weapon = player.arsenal.held,
            .ammo = player.arsenal.ammo,
            .life = player.life,
            .hits_landed = player.hits_landed,
            .damage_taken = player.damage_taken,
            .spawn_heading = player.spawn_heading,
            .hurt_heading = player.hurt_heading,
            .keys = arena.doors.keys};
}

Entity entity_of(const Actor& actor, Tick now) {
    const Pose pose{.weapon = actor.arsenal.held,
                    .firing = now < actor.flash_until,
                    .shielded = actor.shielded(now),
                    .dead = !actor.alive(),
                    .passable = actor.faction == Faction::party};
    return {quantised(actor.position), static_cast<std::uint16_t>(actor.id), EntityKind::player,
            pose.packed(), Entity::heading_of(actor.heading)};
}

Entity entity_of(const Enemy& enemy) {
    // One that has given up is not a statue again.
    const bool stands_guard = enemy.activity == Activity::waiting && enemy.has_woken;
    return {
        quantised(enemy.position), static_cast<std::uint16_t>(index_of_enemy(enemy.id)),
        EntityKind::enemy,
        EnemyPose{enemy.origin->kind, stands_guard ? Activity::hunting : enemy.activity}.packed(),
        Entity::heading_of(enemy.heading)};
}

/// How much it matters that a snapshot has it.
float weight_of(const Entity& entity) {
    const bool is_still =
        entity.kind == EntityKind::enemy &&
        (is_dead(entity) || EnemyPose::unpacked(entity.state).activity == Activity::waiting);
    return entity.kind == EntityKind::pickup || is_still ? 0.25F : 1.0F;
}

Entity entity_of(const PlacedPickup& pickup, std::uint16_t id) {
    return {quantised(pickup.position), id, EntityKind::pickup,
            static_cast<std::uint8_t>(pickup.kind)};
}

} // namespace

SnapshotMaker::SnapshotMaker(const Arena& arena, PvsCache cache)
    : arena_(&arena), interest_(std::move(cache)) {
    entities_.reserve(arena.pickups.size() + 2 * (arena.enemies.size() + max_entities));
    candidates_.reserve(2 * max_entities);
}

void SnapshotMaker::make(const Viewer& viewer, Snapshot& snapshot) {
    if (gathered_at_ != arena_->tick) {
        gather_entities();
    }
    const Player* followed =
        viewer.player.following ? arena_->roster.find(*viewer.player.following) : nullptr;
    const bool following = followed != nullptr && followed->has_body();
    const Player& eyes = following ? *followed : viewer.player;
    snapshot.tick = arena_->tick;
    snapshot.position = eyes.position;
    snapshot.heading = eyes.heading;
    snapshot.cooldown = eyes.arsenal.cooldown;
    snapshot.vitals = vitals_of(eyes, *arena_);
    snapshot.vitals.following = following;
    snapshot.contact = viewer.player.contact;

    const auto lead =
        static_cast<Fixed>(std::chrono::ceil<Ticks>(viewer.lead).count() * arena_->rules.run_step);
    const Fixed reach = std::min(lead, PvsCache::widest_spread * cell_size);
    const auto visible = arena_->streamed
                             ? visible_in_endless(eyes.position, reach)
                             : interest_.visible_from(eyes.position, reach, arena_->doors);
    const auto first_effect = std::ranges::lower_bound(visible, entities_.size());
    add_entities({visible.begin(), first_effect}, eyes, viewer, snapshot);
    add_effects({first_effect, visible.end()}, eyes, viewer.acknowledged, snapshot);
    if (arena_->streamed) {
        add_pickups_near(eyes.position, snapshot);
        std::ranges::sort(snapshot.entities, {}, [](const Entity& entity) { return entity.key(); });
    }
}

Point SnapshotMaker::position_of(InterestFilter::Index index) const {
    return index < entities_.size() ? entities_[index].position
                                    : arena_->effects[index - entities_.size()].position;
}

/// Each step there is onto a new cell, whose whole PVS would take a millisecond. So it is traced
/// only as far as there is anything to see.
std::span<const InterestFilter::Index> SnapshotMaker::visible_in_endless(Point viewer, Fixed lead) {
    constexpr int range_step = 16;
    constexpr int margin = PvsCache::widest_spread + 2;
    int farthest = 0;
    for (InterestFilter::Index index = 0; index < entities_.size() + effect_count_; ++index) {
        const Cell apart = glm::abs((position_of(index) - viewer).cell());
        const int distance = std::max(apart.x, apart.y);
        farthest = distance < FieldOfView::range + margin ? std::max(farthest, distance) : farthest;
    }
    const int range =
        std::min((farthest + margin) / range_step * range_step + range_step, FieldOfView::range);
    nearby_.clear();
    std::ranges::copy_if(interest_.visible_from(viewer, lead, arena_->doors, range),
                         std::back_inserter(nearby_), [&](InterestFilter::Index index) {
                             return within_square(position_of(index), viewer, farthest_entity);
                         });
    return nearby_;
}

/// They take the room that is left, the nearest first.
void SnapshotMaker::add_pickups_near(Point viewer, Snapshot& snapshot) const {
    std::vector<Entity>& entities = snapshot.entities;
    const auto first = std::ssize(entities);
    arena_->pickups_by_place.near(viewer, cells(farthest_pickup), [&](std::uint32_t index) {
        const PlacedPickup& pickup = arena_->pickups[index];
        if (arena_->tick >= pickup.returns &&
            within(pickup.position, viewer, cells(farthest_pickup))) {
            entities.push_back(entity_of(pickup, id_of_cell(pickup.position.cell())));
        }
    });
    std::ranges::sort(entities.begin() + first, entities.end(), {}, [viewer](const Entity& pickup) {
        return distance_squared(pickup.position, viewer);
    });
    entities.resize(std::min(entities.size(), max_entities));
}

void SnapshotMaker::gather_entities() {
    const Arena& arena = *arena_;
    gathered_at_ = arena.tick;
    entities_.clear();
    for (const Player* player : arena.roster.all()) {
        if (player->has_body()) {
            entities_.push_back(entity_of(*player, arena.tick));
        }
    }
    const auto first_projectile = std::ssize(entities_);
    for (const Projectile& projectile : arena.projectiles) {
        entities_.push_back({quantised(projectile.position), projectile.id, EntityKind::projectile,
                             static_cast<std::uint8_t>(projectile.weapon),
                             Entity::heading_of(projectile.heading)});
    }
    std::ranges::sort(entities_.begin() + first_projectile, entities_.end(), {}, &Entity::id);
    for (std::size_t i = 0; i < arena.pickups.size() && !arena.streamed; ++i) {
        if (const PlacedPickup& pickup = arena.pickups[i]; arena.tick >= pickup.returns) {
            entities_.push_back(entity_of(pickup, static_cast<std::uint16_t>(i)));
        }
    }
    for (const DoorState& state : arena.doors.states()) {
        const Cell cell = arena.terrain().cell_of(state.door);
        entities_.push_back(
            {Point::centre_of(cell),
             arena.streamed ? id_of_cell(cell) : static_cast<std::uint16_t>(state.door),
             EntityKind::door, state.slid, state.held});
    }

    for (const Enemy& enemy : arena.enemies) {
        if (enemy.has_body()) {
            entities_.push_back(entity_of(enemy));
        }
    }

    interest_.clear();
    for (const Entity& entity : entities_) {
        interest_.add(entity.position);
    }
    effect_count_ = arena.effects.size();
    for (const Effect& effect : arena.effects) {
        interest_.add(effect.position);
    }
    interest_.build_index();
}

void SnapshotMaker::add_entities(std::span<const InterestFilter::Index> visible, const Player& eyes,
                                 const Viewer& viewer, Snapshot& snapshot) {
    const std::uint32_t own_key = Entity{.id = static_cast<std::uint16_t>(eyes.id)}.key();
    candidates_.clear();
    snapshot.crowded = false;
    for (const InterestFilter::Index index : visible) {
        const Entity& entity = entities_[index];
        // A door that is left out is taken to be shut.
        if (viewer.near_only && entity.kind != EntityKind::door &&
            !within(entity.position, eyes.position, near_range)) {
            snapshot.crowded = true;
        } else if (entity.key() != own_key) {
            candidates_.push_back({.index = index});
        }
    }
    if (candidates_.size() > max_entities) {
        snapshot.crowded = true;
        keep_highest_priority(eyes.position, viewer.sent);
    }
    snapshot.entities.clear();
    for (const Candidate& candidate : candidates_) {
        snapshot.entities.push_back(entities_[candidate.index]);
    }
}

/// Priority grows with each snapshot missed, and faster the nearer an entity is: the nearest go
/// every time, and the farthest still get their turn.
void SnapshotMaker::keep_highest_priority(Point viewer, SentLog& sent) {
    constexpr float nearness = 0.5F; // Cells; no one counts as nearer.
    ++sent.round;
    for (Candidate& candidate : candidates_) {
        const Entity& entity = entities_[candidate.index];
        const glm::vec2 offset = (entity.position - viewer).in_cells();
        const auto missed =
            static_cast<float>(static_cast<std::uint8_t>(sent.round - sent.at(entity)));

        candidate.priority = weight_of(entity) * missed * missed /
                             (nearness * nearness + offset.x * offset.x + offset.y * offset.y);
    }
    std::ranges::nth_element(candidates_, candidates_.begin() + max_entities, std::greater(),
                             &Candidate::priority);
    candidates_.resize(max_entities);
    std::ranges::sort(candidates_, {}, &Candidate::index);
    for (const Candidate& candidate : candidates_) {
        sent.at(entities_[candidate.index]) = sent.round;
    }
}

void SnapshotMaker::add_effects(std::span<const InterestFilter::Index> visible, const Player& eyes,
                                Tick acknowledged, Snapshot& snapshot) const {
    snapshot.effects.clear();
    const auto offer = [&](const Effect& effect) {
        if (snapshot.effects.size() < max_effects) {
            snapshot.effects.push_back(effect);
            return;
        }
        const auto distance = [&eyes](const Effect& other) {
            return distance_squared(other.position, eyes.position);
        };
        Effect& farthest = *std::ranges::max_element(snapshot.effects, {}, distance);
        farthest = distance(effect) < distance(farthest) ? effect : farthest;
    };

    for (std::size_t i = effect_count_; i-- > 0 && arena_->effects[i].tick > acknowledged;) {
        Effect effect = arena_->effects[i];
        if (!visible.empty() && visible.back() == entities_.size() + i) {
            visible = visible.first(visible.size() - 1);
            offer(effect);
        } else if (is_heard(effect, eyes.position)) {
            offer({effect.kind, effect.tick, as_heard(effect.position), std::nullopt, Angle{},
                   effect.detail});
        }
    }
}

} // namespace raywire
