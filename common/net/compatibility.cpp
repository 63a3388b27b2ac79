#include "common/net/compatibility.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

/// Like `erase_if`, but `keep` may change the items that it keeps.
template <typename Item, typename Keep>
void keep_adapted(std::vector<Item>& list, Keep keep) {
    std::size_t kept = 0;
    for (Item& item : list) {
        if (keep(item)) {
            list[kept++] = item;
        }
    }
    list.resize(kept);
}

} // namespace

Compatibility::Compatibility(const Terms& agreed)
    : version_(agreed.version), features_(agreed.features & known_features) {
    while (item_count_ < item_table.size() && has(feature::of_item(item_count_))) {
        ++item_count_;
    }
}

MapDialect Compatibility::map_dialect() const {
    return has(feature::lenient_maps) ? MapDialect::current : MapDialect::first;
}

std::optional<std::string> Compatibility::refusal(const Map& map, const Rules& rules) const {
    const bool has_mode = has(feature::of_mode(static_cast<std::size_t>(rules.mode)));
    if (has_mode && (!map.endless || has(feature::chunks))) {
        return std::nullopt;
    }
    return fmt::format("this server is playing {}, which needs a newer Raywire: update your game",
                       has_mode ? "an endless city" : name_of(rules.mode));
}

void Compatibility::adapt(Snapshot& snapshot) const {
    if (is_current()) {
        return;
    }
    snapshot.vitals.weapon = as_known(snapshot.vitals.weapon); // A spectator follows anyone.
    keep_adapted(snapshot.entities, [this](Entity& entity) { return adapt(entity); });
    keep_adapted(snapshot.effects, [this](Effect& effect) { return adapt(effect); });
}

void Compatibility::adapt(ServerMessage& message) const {
    if (auto* kill = std::get_if<message::Kill>(&message)) {
        kill->weapon = as_known(kill->weapon);
    }
}

void Compatibility::adapt_weapon(std::uint8_t& value) const {
    value = static_cast<std::uint8_t>(as_known(Weapon{value}));
}

bool Compatibility::adapt_pickup(std::uint8_t& value) const {
    const auto kind = within_items(PickupKind{value}, item_count_);
    value = static_cast<std::uint8_t>(kind.value_or(PickupKind{}));
    return kind.has_value();
}

bool Compatibility::adapt(Entity& entity) const {
    switch (entity.kind) {
    case EntityKind::player: {
        Pose pose = Pose::unpacked(entity.state);
        pose.weapon = as_known(pose.weapon);
        entity.state = pose.packed();
        return true;
    }
    case EntityKind::projectile:
        adapt_weapon(entity.state);
        return true;
    case EntityKind::pickup:
        return adapt_pickup(entity.state);
    default:
        return true;
    }
}

bool Compatibility::adapt(Effect& effect) const {
    switch (effect.kind) {
    case EffectKind::shot:
    case EffectKind::explosion:
        adapt_weapon(effect.detail);
        return true;
    case EffectKind::pickup:
        return adapt_pickup(effect.detail);
    default:
        return true;
    }
}

} // namespace raywire
