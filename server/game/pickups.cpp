#include "server/game/pickups.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr Fixed reach = cells(0.6);

void add_ammo(Arsenal& arsenal, Weapon weapon) {
    const WeaponSpec& spec = spec_of(weapon);
    std::uint8_t& ammo = arsenal.ammo_of(weapon);
    ammo = static_cast<std::uint8_t>(std::min<int>(ammo + spec.pickup_ammo, spec.max_ammo));
}

void add_weapon(Arsenal& arsenal, Weapon weapon) {
    if (!arsenal.has(weapon) && weapon > arsenal.held) {
        arsenal.held = weapon;
        arsenal.cooldown = std::min(arsenal.cooldown, spec_of(weapon).cooldown);
    }
    add_ammo(arsenal, weapon);
}

void give(PickupKind kind, int& health, Arsenal& arsenal) {
    health = std::min(health + spec_of(kind).health, full_health);
    if (spec_of(kind).ammo) {
        for (const Weapon weapon : all_weapons) {
            if (arsenal.has(weapon)) {
                add_ammo(arsenal, weapon);
            }
        }
    }
    if (const auto weapon = weapon_in(kind)) {
        add_weapon(arsenal, *weapon);
    }
}

} // namespace

void lay_pickups(Arena& arena, const std::vector<Pickup>& pickups) {
    arena.pickups.clear();
    for (const Pickup& pickup : pickups) {
        arena.pickups.push_back({Point::from_cells(pickup.position), pickup.kind});
    }
    index_pickups(arena);
}

void lay_pickups(Arena& arena, const Chunk& chunk) {
    for (const Pickup& pickup : chunk.pickups) {
        const Point position =
            Point::corner_of(chunk.key.corner()) + Point::from_cells(pickup.position);
        arena.pickups_by_place.insert(position, static_cast<std::uint32_t>(arena.pickups.size()));
        arena.pickups.push_back({position, pickup.kind});
    }
}

void index_pickups(Arena& arena) {
    arena.pickups_by_place.reset(arena.pickups.size());
    for (std::uint32_t index = 0; index < arena.pickups.size(); ++index) {
        arena.pickups_by_place.insert(arena.pickups[index].position, index);
    }
}

bool is_useful(PickupKind kind, int health, const Arsenal& arsenal) {
    int new_health = health;
    Arsenal new_arsenal = arsenal;
    give(kind, new_health, new_arsenal);
    return new_health != health || new_arsenal != arsenal;
}

void collect_pickups(Arena& arena, Player& player) {
    arena.pickups_by_place.near(player.position, reach, [&](std::uint32_t index) {
        PlacedPickup& pickup = arena.pickups[index];
        if (!within(pickup.position, player.position, reach) || arena.tick < pickup.returns) {
            return;
        }
        const auto kind = within_items(pickup.kind, player.item_count);
        if (kind && is_useful(*kind, player.health, player.arsenal)) {
            give(*kind, player.health, player.arsenal);
            pickup.returns = arena.tick + spec_of(pickup.kind).respawn;
            arena.show(EffectKind::pickup, player, static_cast<std::uint8_t>(*kind));
        }
    });
}

} // namespace raywire
