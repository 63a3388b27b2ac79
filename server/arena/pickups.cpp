#include "server/arena/pickups.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr Fixed reach = cells(0.6);

/// In co-op nothing comes back to a lone player, but health and ammunition do to a group.
constexpr Ticks supplies_return = std::chrono::minutes{1};

void add_ammo(Arsenal& arsenal, Weapon weapon, int amount) {
    std::uint8_t& ammo = arsenal.ammo_of(weapon);
    ammo = static_cast<std::uint8_t>(std::min<int>(ammo + amount, spec_of(weapon).max_ammo));
}

void add_weapon(Arsenal& arsenal, Weapon weapon) {
    if (!arsenal.has(weapon) && weapon > arsenal.held) {
        arsenal.held = weapon;
        arsenal.cooldown = std::min(arsenal.cooldown, spec_of(weapon).cooldown);
    }
    add_ammo(arsenal, weapon, spec_of(weapon).pickup_ammo);
}

/// In co-op a weapon that has run dry is not lost, and no box is spent on the sidearm.
bool feeds(const Arena& arena, const PickupSpec& pickup, const Arsenal& arsenal, Weapon weapon) {
    if (!arena.rules.is_coop()) {
        return arsenal.has(weapon);
    }
    return weapon == sidearm ? pickup.clip : arena.party.weapons[static_cast<std::size_t>(weapon)];
}

void give(const Arena& arena, PickupKind kind, int& health, Arsenal& arsenal) {
    const PickupSpec& pickup = spec_of(kind);
    health = std::min(health + pickup.health, full_health);
    for (const Weapon weapon : all_weapons) {
        if ((pickup.ammo || pickup.clip) && feeds(arena, pickup, arsenal, weapon)) {
            add_ammo(arsenal, weapon,
                     pickup.ammo ? spec_of(weapon).pickup_ammo : spec_of(weapon).clip_ammo);
        }
    }
    if (const auto weapon = weapon_in(kind)) {
        add_weapon(arsenal, *weapon);
    }
}

/// Keys, treasure and new weapons are everyone's.
void share(Arena& arena, const Player& finder, PickupKind kind) {
    arena.doors.keys.add(spec_of(kind).key);
    arena.party.tally.treasure.done += spec_of(kind).treasure ? 1 : 0;
    const auto weapon = weapon_in(kind);
    if (!weapon || arena.party.weapons[static_cast<std::size_t>(*weapon)]) {
        return;
    }
    arena.party.weapons.set(static_cast<std::size_t>(*weapon));
    for (Player* other : arena.roster.all()) {
        if (other != &finder) {
            add_ammo(other->arsenal, *weapon, spec_of(*weapon).pickup_ammo);
        }
    }
}

Tick return_of(const Arena& arena, const PlacedPickup& pickup) {
    const PickupSpec& spec = spec_of(pickup.kind);
    if (!arena.rules.is_coop()) {
        return arena.tick + spec.respawn;
    }
    const bool is_supply = !pickup.dropped && (spec.health > 0 || spec.ammo);
    return is_supply && party_size(arena) > 1 ? arena.tick + supplies_return : Tick::max();
}

void add_pickup(Arena& arena, const PlacedPickup& pickup) {
    arena.pickups_by_place.insert(pickup.position,
                                  static_cast<std::uint32_t>(arena.pickups.size()));
    arena.pickups.push_back(pickup);
}

} // namespace

void drop_pickup(Arena& arena, Point position, PickupKind kind) {
    add_pickup(arena, {.position = position, .kind = kind, .dropped = true});
}

void lay_pickups(Arena& arena, const std::vector<Pickup>& pickups) {
    arena.pickups.clear();
    for (const Pickup& pickup : pickups) {
        if (arena.rules.is_coop() || !spec_of(pickup.kind).is_for_coop()) {
            arena.pickups.push_back({Point::from_cells(pickup.position), pickup.kind});
        }
    }
    index_pickups(arena);
}

void lay_pickups(Arena& arena, const Chunk& chunk) {
    for (const Pickup& pickup : chunk.pickups) {
        const Point position =
            Point::corner_of(chunk.key.corner()) + Point::from_cells(pickup.position);
        add_pickup(arena, {position, pickup.kind});
    }
}

void index_pickups(Arena& arena) {
    arena.pickups_by_place.reset(arena.pickups.size());
    for (std::uint32_t index = 0; index < arena.pickups.size(); ++index) {
        arena.pickups_by_place.insert(arena.pickups[index].position, index);
    }
}

bool is_useful(const Arena& arena, PickupKind kind, const Actor& taker) {
    int health = taker.health;
    Arsenal arsenal = taker.arsenal;
    give(arena, kind, health, arsenal);
    return health != taker.health || arsenal != taker.arsenal || spec_of(kind).is_for_coop();
}

void collect_pickups(Arena& arena, Player& player) {
    arena.pickups_by_place.near(player.position, reach, [&](std::uint32_t index) {
        PlacedPickup& pickup = arena.pickups[index];
        if (!within(pickup.position, player.position, reach) || arena.tick < pickup.returns) {
            return;
        }
        const auto kind = within_items(pickup.kind, player.item_count);
        if (kind && is_useful(arena, *kind, player)) {
            give(arena, *kind, player.health, player.arsenal);
            if (arena.rules.is_coop()) {
                share(arena, player, *kind);
            }
            pickup.returns = return_of(arena, pickup);
            arena.show(EffectKind::pickup, player, static_cast<std::uint8_t>(*kind));
        }
    });
}

} // namespace raywire
