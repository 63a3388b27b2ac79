#include "server/game/combat.hpp"

#include "common/sim/ray.hpp"

namespace raywire {
namespace {

constexpr Ticks flash_life{6};
constexpr Ticks rocket_life{8 * ticks_per_second};
/// How far a body can be from where `Arena::bodies` has it, rewound or after this tick's steps.
constexpr Fixed rewind_margin = longest_rewind.count() * longest_step;
/// A blast goes off this far in front of a wall, so that it is on the shooter's side.
constexpr Fixed wall_gap = cells(0.125);

void kill(Arena& arena, Player& victim, Player& killer, Weapon weapon) {
    victim.presence = Presence::dead;
    victim.since = arena.tick;
    ++victim.deaths;
    const int reward = &killer == &victim ? -1 : 1;
    killer.frags += reward;
    arena.team_frags.at(static_cast<std::size_t>(killer.team)) += reward;
    arena.kills.push_back({killer.id, victim.id, weapon});
    arena.show(EffectKind::death, victim);
}

void hurt(Arena& arena, Player& victim, Player& attacker, Weapon weapon, int damage, Point from) {
    if (!victim.alive() || victim.shielded(arena.tick) || damage <= 0 || arena.over) {
        return;
    }
    victim.health = std::max(0, victim.health - damage);
    victim.damage_taken = static_cast<std::uint16_t>(victim.damage_taken + damage);
    victim.hurt_heading = Angle::toward(from - victim.position);
    if (&attacker != &victim) {
        ++attacker.hits_landed;
    }
    if (victim.health == 0) {
        kill(arena, victim, attacker, weapon);
    } else if (const Effect* last = arena.effects.empty() ? nullptr : &arena.effects.back();
               last == nullptr || last->kind != EffectKind::wound || last->source != victim.id ||
               last->tick != arena.tick) {
        arena.show(EffectKind::wound, victim);
    }
}

void fire_pellet(Arena& arena, Player& shooter, Weapon weapon, Angle heading, FineTicks seen_at) {
    const Ray ray{shooter.position, heading.direction()};
    Fixed nearest = free_distance(arena.terrain(), arena.doors, ray, bullet_range, Blocks::shots);
    Player* victim = nullptr;
    arena.bodies.near(ray.origin, ray.at(nearest), rewind_margin, [&](Player* other) {
        if (!other->alive() || !other->is_enemy_of(shooter)) {
            return;
        }
        const Point centre = other->position_at(seen_at, arena.tick);
        const auto distance = distance_to_body(ray, centre, hit_radius);
        // The hit radius is wider than the body, and must not reach through a panel beside it.
        if (distance && *distance < nearest &&
            line_is_clear(arena.terrain(), arena.doors, ray.at(*distance), centre, Blocks::shots)) {
            nearest = *distance;
            victim = other;
        }
    });
    if (victim != nullptr) {
        hurt(arena, *victim, shooter, weapon, spec_of(weapon).damage, shooter.position);
    }
}

void explode(Arena& arena, Player& owner, Point centre, const Player* struck) {
    arena.effects.push_back({EffectKind::explosion, arena.tick, centre, owner.id});
    arena.bodies.near(centre, blast_radius + cell_size, [&](Player* other) {
        if ((other != &owner && !other->is_enemy_of(owner)) ||
            !within(centre, other->position, blast_radius) ||
            !line_is_clear(arena.terrain(), arena.doors, centre, other->position, Blocks::shots)) {
            return;
        }
        const Fixed distance = other == struck ? 0 : length(other->position - centre);
        const int damage =
            spec_of(Weapon::launcher).damage * (blast_radius - distance) / blast_radius;
        hurt(arena, *other, owner, Weapon::launcher, other == &owner ? damage / 2 : damage, centre);
    });
}

/// False once the rocket is gone.
bool fly(Arena& arena, Rocket& rocket) {
    Player* owner = arena.roster.find(rocket.owner);
    if (owner == nullptr || arena.tick >= rocket.burns_out) {
        return false;
    }
    const Ray ray{rocket.position, rocket.heading.direction()};
    constexpr Fixed look_ahead = rocket_step + wall_gap;
    const Fixed free = free_distance(arena.terrain(), arena.doors, ray, look_ahead, Blocks::shots);
    rocket.position = ray.at(std::max(0, free - wall_gap));

    const Player* struck = nullptr;
    arena.bodies.near(rocket.position, cell_size, [&](const Player* other) {
        if (other->alive() && other->is_enemy_of(*owner) &&
            within(other->position, rocket.position, hit_radius + wall_gap)) {
            struck = other;
        }
    });
    if (struck == nullptr && free == look_ahead) {
        return true;
    }
    explode(arena, *owner, rocket.position, struck);
    return false;
}

} // namespace

void fire(Arena& arena, Player& shooter, Weapon weapon, FineTicks seen_at) {
    shooter.shield_until = arena.tick;
    shooter.flash_until = arena.tick + flash_life;
    arena.show(EffectKind::shot, shooter, static_cast<std::uint8_t>(weapon));

    const WeaponSpec& spec = spec_of(weapon);
    if (spec.pellets == 0) {
        arena.rockets.push_back({arena.rockets_fired++, shooter.id, shooter.position,
                                 shooter.heading, arena.tick + rocket_life});
    }
    for (int pellet = 0; pellet < spec.pellets; ++pellet) {
        fire_pellet(arena, shooter, weapon, pellet_angle(spec, shooter.heading, pellet), seen_at);
    }
}

void fly_rockets(Arena& arena) {
    std::size_t flying = 0;
    for (Rocket& rocket : arena.rockets) {
        if (fly(arena, rocket)) {
            arena.rockets[flying++] = rocket;
        }
    }
    arena.rockets.resize(flying);
}

} // namespace raywire
