#include "common/net/snapshot_codec.hpp"

#include "schemas/packet_generated.h"

#include <cstdlib>
#include <utility>

namespace raywire {
namespace {

constexpr std::uint16_t no_source = 0xFFFF;
/// A reader takes as many as an index can name, though this server sends fewer.
constexpr std::size_t max_entities_read = 256;
/// No map is this large, and no viewer of an endless one sees this far.
constexpr Fixed farthest_position = cells(4096);

std::int16_t in_grains(Fixed length) {
    return static_cast<std::int16_t>(length / position_grain);
}

Point from_grains(std::int16_t x, std::int16_t y) {
    return {x * position_grain, y * position_grain};
}

Point origin_of(const Snapshot& snapshot) {
    return Point::corner_of(snapshot.position.cell());
}

wire::Contact write_contact(const Snapshot& snapshot) {
    const Contact contact = snapshot.contact.value_or(Contact{});
    const Point place = contact.body - origin_of(snapshot);
    return {in_grains(place.x), in_grains(place.y),
            static_cast<std::uint16_t>(contact.tick.count())};
}

auto write_vitals(flat::Builder& builder, const Vitals& vitals) {
    const auto flag = [](bool set, wire::Condition condition) {
        return set ? condition : wire::Condition::NONE;
    };
    const auto condition = flag(vitals.dead, wire::Condition::dead) |
                           flag(vitals.shielded, wire::Condition::shielded) |
                           flag(vitals.disarmed, wire::Condition::disarmed) |
                           flag(vitals.spectator, wire::Condition::ghost) |
                           flag(vitals.following, wire::Condition::following) |
                           flag(vitals.idle, wire::Condition::idle);
    return wire::CreateVitals(builder, static_cast<std::uint16_t>(vitals.player), condition,
                              vitals.health, static_cast<std::uint8_t>(vitals.weapon),
                              flat::add(builder, vitals.ammo), vitals.life,
                              vitals.spawn_heading.steps, vitals.hits_landed, vitals.damage_taken,
                              vitals.hurt_heading.steps, vitals.keys.bits);
}

Vitals read_vitals(const wire::Vitals& from) {
    const auto has = [&from](wire::Condition flag) { return (from.condition() & flag) == flag; };
    Vitals vitals{.player = PlayerId{from.player()},
                  .dead = has(wire::Condition::dead),
                  .shielded = has(wire::Condition::shielded),
                  .disarmed = has(wire::Condition::disarmed),
                  .spectator = has(wire::Condition::ghost),
                  .following = has(wire::Condition::following),
                  .idle = has(wire::Condition::idle),
                  .health = from.health(),
                  .weapon = known_weapon(from.weapon()),
                  .life = from.life(),
                  .hits_landed = from.hits_landed(),
                  .damage_taken = from.damage_taken(),
                  .spawn_heading = {from.spawn_heading()},
                  .hurt_heading = {from.hurt_heading()},
                  .keys = {from.keys()}};
    const Bytes ammo = flat::bytes(from.ammo());
    std::copy_n(ammo.begin(), std::min(ammo.size(), weapon_count), vitals.ammo.begin());
    return vitals;
}

struct EntityChanges {
    std::array<std::uint8_t, max_entities> gone;
    std::array<wire::EntityMove, max_entities> moves;
    std::array<wire::EntityRow, max_entities> rows;
    std::size_t gone_count = 0;
    std::size_t move_count = 0;
    std::size_t row_count = 0;

    void find(std::span<const Entity> before, std::span<const Entity> after, Point origin) {
        gone_count = move_count = row_count = 0;
        std::uint8_t index = 0;
        for (const Entity& entity : after) {
            while (index < before.size() && before[index].key() < entity.key()) {
                gone.at(gone_count++) = index++;
            }
            if (index < before.size() && add_move(index, before[index], entity)) {
                ++index;
                continue;
            }
            const Point offset = entity.position - origin;
            rows.at(row_count++) = {entity.id,           in_grains(offset.x),
                                    in_grains(offset.y), static_cast<std::uint8_t>(entity.kind),
                                    entity.state,        entity.heading};
        }
        while (index < before.size()) {
            gone.at(gone_count++) = index++;
        }
    }

    /// False where a move cannot turn `old` into `entity`.
    bool add_move(std::uint8_t index, const Entity& old, const Entity& entity) {
        const Point step = entity.position - old.position;
        if (old.key() != entity.key() || old.state != entity.state ||
            !within_square(entity.position, old.position, farthest_entity)) {
            return false;
        }
        // Who has moved is too random to branch on.
        moves.at(move_count) = {in_grains(step.x), in_grains(step.y), index, entity.heading};
        move_count += (step.x | step.y | (old.heading ^ entity.heading)) != 0 ? 1 : 0;
        return true;
    }
};

bool read_entities(const wire::Snapshot& delta, std::span<const Entity> before,
                   Snapshot& snapshot) {
    Bytes gone = flat::bytes(delta.gone());
    auto moves = flat::rows(delta.moves());
    std::vector<Entity>& entities = snapshot.entities;
    entities.clear();
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (!gone.empty() && gone.front() == index) {
            gone = gone.subspan(1);
            continue;
        }
        Entity& entity = entities.emplace_back(before[index]);
        if (!moves.empty() && moves.front().index() == index) {
            entity.position = entity.position + from_grains(moves.front().dx(), moves.front().dy());
            entity.heading = moves.front().heading();
            moves = moves.subspan(1);
        }
    }
    for (const wire::EntityRow& row : flat::rows(delta.rows())) {
        entities.push_back({.position = origin_of(snapshot) + from_grains(row.x(), row.y()),
                            .id = row.id(),
                            .kind = EntityKind{row.kind()},
                            .state = row.state(),
                            .heading = row.heading()});
    }
    const auto key = [](const Entity& entity) { return entity.key(); };
    std::ranges::sort(entities, {}, key);
    return gone.empty() && moves.empty() && entities.size() <= max_entities_read &&
           std::ranges::adjacent_find(entities, {}, key) == entities.end() &&
           std::ranges::all_of(entities, [&snapshot](const Entity& entity) {
               return within_square(entity.position, snapshot.position, farthest_position);
           });
}

auto write_effects(flat::Builder& builder, const Snapshot& snapshot) {
    thread_local std::array<wire::Effect, max_effects> rows;
    std::size_t count = 0;
    for (const Effect& effect : snapshot.effects) {
        const Point offset = quantised(effect.position) - origin_of(snapshot);
        rows.at(count++) = {in_grains(offset.x),
                            in_grains(offset.y),
                            effect.source ? static_cast<std::uint16_t>(*effect.source) : no_source,
                            effect.heading.steps,
                            static_cast<std::uint8_t>(effect.kind),
                            effect.detail,
                            static_cast<std::uint8_t>((snapshot.tick - effect.tick).count())};
    }
    return flat::add_rows(builder, rows.data(), count);
}

void read_effects(const wire::Snapshot& delta, Snapshot& snapshot) {
    snapshot.effects.clear();
    for (const wire::Effect& row : flat::rows(delta.effects())) {
        if (row.kind() > static_cast<std::uint8_t>(wire::EffectKind::MAX)) {
            continue;
        }
        snapshot.effects.push_back({.kind = EffectKind{row.kind()},
                                    .tick = snapshot.tick - Ticks{row.age()},
                                    .position = origin_of(snapshot) + from_grains(row.x(), row.y()),
                                    .source = row.source() == no_source
                                                  ? std::nullopt
                                                  : std::optional(PlayerId{row.source()}),
                                    .heading = {row.heading()},
                                    .detail = row.detail()});
    }
}

} // namespace

flatbuffers::Offset<wire::Snapshot> write_snapshot(flat::Builder& builder, const Snapshot& snapshot,
                                                   const Snapshot* baseline) {
    thread_local EntityChanges changes; // FlatBuffers' structs would be zeroed each time.
    changes.find(baseline != nullptr ? baseline->entities : std::span<const Entity>(),
                 snapshot.entities, origin_of(snapshot));
    const auto gone = flat::add(builder, {changes.gone.data(), changes.gone_count});
    const auto moves = flat::add_rows(builder, changes.moves.data(), changes.move_count);
    const auto rows = flat::add_rows(builder, changes.rows.data(), changes.row_count);
    const auto effects = write_effects(builder, snapshot);
    const bool same_vitals = baseline != nullptr && baseline->vitals == snapshot.vitals;
    const auto vitals = same_vitals ? 0 : write_vitals(builder, snapshot.vitals);
    const Ticks age = baseline != nullptr ? snapshot.tick - baseline->tick : Ticks{0};
    const wire::Contact contact = write_contact(snapshot);
    return wire::CreateSnapshot(
        builder, static_cast<std::uint8_t>(snapshot.level),
        static_cast<std::uint16_t>(snapshot.tick.count()), static_cast<std::uint8_t>(age.count()),
        snapshot.command_done, snapshot.commands_waiting, snapshot.position.x, snapshot.position.y,
        snapshot.heading.steps, snapshot.cooldown, vitals, gone, moves, rows, effects,
        snapshot.crowded, snapshot.slow_down, snapshot.contact ? &contact : nullptr);
}

void SnapshotDecoder::restart(LevelSerial level, Tick now, bool is_endless) {
    is_endless_ = is_endless;
    level_ = level;
    tick_ = now;
    started_ = false;
    history_.clear();
}

const Snapshot* SnapshotDecoder::decode(const wire::Snapshot& delta) {
    // Before the first snapshot the tick can only have gone up, for as long as the download took.
    const Tick tick = started_
                          ? Tick{unwrap_sequence(delta.tick(), tick_.count())}
                          : tick_ + Ticks{static_cast<std::uint16_t>(delta.tick() - tick_.count())};
    const Point position{delta.x(), delta.y()};
    if (LevelSerial{delta.level()} != level_ || (started_ && tick <= tick_) ||
        !(is_endless_ || within_square(position, {}, farthest_position))) {
        return nullptr;
    }
    const bool whole = delta.baseline_age() == 0;
    const Snapshot* baseline = whole ? nullptr : history_.find(tick - Ticks{delta.baseline_age()});
    if (baseline == nullptr && (!whole || delta.vitals() == nullptr)) {
        return nullptr;
    }

    next_.level = level_;
    next_.tick = tick;
    next_.command_done = delta.command_done();
    next_.commands_waiting = delta.commands_waiting();
    next_.slow_down = delta.slow_down();
    next_.position = position;
    next_.heading = {delta.heading()};
    next_.cooldown = delta.cooldown();
    next_.crowded = delta.crowded();
    next_.contact.reset();
    if (const wire::Contact* contact = delta.contact()) {
        next_.contact = {origin_of(next_) + from_grains(contact->x(), contact->y()),
                         Tick{unwrap_sequence(contact->tick(), tick.count())}};
    }
    next_.vitals = delta.vitals() != nullptr ? read_vitals(*delta.vitals()) : baseline->vitals;
    if (entities_ == Entities::read &&
        !read_entities(delta, whole ? std::span<const Entity>() : baseline->entities, next_)) {
        return nullptr;
    }
    read_effects(delta, next_);

    tick_ = tick;
    started_ = true;
    history_.forget_before(whole ? tick - oldest_baseline : baseline->tick);
    return &history_.keep(next_);
}

} // namespace raywire
