#include "server/arena/combat.hpp"

#include "common/sim/ray.hpp"

namespace raywire {
namespace {

constexpr Ticks flash_life{6};
constexpr Ticks projectile_life{8 * ticks_per_second};
/// A blast goes off this far in front of a wall, so that it is on the shooter's side.
constexpr Fixed wall_gap = cells(0.125);

void kill(Arena& arena, Actor& victim, const Actor& killer, Weapon weapon) {
    victim.presence = Presence::dead;
    victim.since = arena.tick;
    arena.kills.push_back({killer.id, victim.id, weapon, victim.position});
    if (is_player(victim.id)) {
        arena.show(EffectKind::death, victim);
    }
}

void explode(Arena& arena, const Projectile& projectile, Actor& owner, const Actor* struck) {
    const WeaponSpec& spec = spec_of(projectile.weapon);
    const Point centre = projectile.position;
    arena.effects.push_back({EffectKind::explosion, arena.tick, centre, owner.id, Angle{},
                             static_cast<std::uint8_t>(projectile.weapon)});
    arena.bodies.near(centre, spec.blast_radius + cell_size, [&](Actor* other) {
        const bool is_own_blast = other == &owner && is_player(owner.id);
        if ((!is_own_blast && !other->is_enemy_of(owner)) ||
            !within(centre, other->position, spec.blast_radius) ||
            !line_is_clear(arena.terrain(), arena.doors, centre, other->position, Blocks::shots)) {
            return;
        }
        const Fixed distance = other == struck ? 0 : length(other->position - centre);
        const int damage = projectile.damage * (spec.blast_radius - distance) / spec.blast_radius;
        hurt(arena, *other, owner, projectile.weapon, is_own_blast ? damage / 2 : damage, centre);
    });
}

/// False once the projectile is gone.
bool fly(Arena& arena, Projectile& projectile) {
    Actor* owner = arena.actor(projectile.owner);
    if (owner == nullptr || arena.tick >= projectile.burns_out) {
        return false;
    }
    const Ray ray{projectile.position, projectile.heading.direction()};
    const Fixed look_ahead = spec_of(projectile.weapon).projectile_step + wall_gap;
    const Fixed free = free_distance(arena.terrain(), arena.doors, ray, look_ahead, Blocks::shots);
    projectile.position = ray.at(std::max(0, free - wall_gap));

    const Actor* struck = nullptr;
    arena.bodies.near(projectile.position, cell_size, [&](const Actor* other) {
        if (other->alive() && other->is_enemy_of(*owner) &&
            within(other->position, projectile.position, other->girth + wall_gap)) {
            struck = other;
        }
    });
    if (struck == nullptr && free == look_ahead) {
        return true;
    }
    explode(arena, projectile, *owner, struck);
    return false;
}

static_assert(std::ranges::all_of(all_weapons,
                                  [](Weapon weapon) {
                                      const WeaponSpec& spec = spec_of(weapon);
                                      return spec.pellets > 0 ||
                                             (spec.projectile_step > 0 &&
                                              spec.projectile_step <= fastest_projectile &&
                                              spec.blast_radius > hit_radius + wall_gap);
                                  }),
              "a projectile must move, but not so fast as to jump over a body, and its blast must "
              "reach what it strikes");

} // namespace

void hurt(Arena& arena, Actor& victim, Actor& attacker, Weapon weapon, int damage, Point from) {
    if (!victim.alive() || victim.shielded(arena.tick) || damage <= 0 || arena.over) {
        return;
    }
    victim.health = std::max(0, victim.health - damage);
    victim.damage_taken = static_cast<std::uint16_t>(victim.damage_taken + damage);
    victim.hurt_heading = Angle::toward(from - victim.position);
    victim.hurt_by = attacker.id;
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

void fire_hitscan(Arena& arena, Actor& shooter, Weapon weapon, int damage, Angle heading,
                  FineTicks seen_at) {
    const Ray ray{shooter.position, heading.direction()};
    Fixed nearest = free_distance(arena.terrain(), arena.doors, ray, hitscan_range, Blocks::shots);
    // How far a body can be from where `Arena::bodies` has it, rewound or after this tick's steps.
    const Ticks rewind =
        std::clamp(std::chrono::ceil<Ticks>(arena.tick - seen_at), Ticks{0}, longest_rewind);
    const Fixed rewind_margin = cell_size + static_cast<Fixed>(rewind.count()) * longest_step;
    Actor* victim = nullptr;
    arena.bodies.near(ray.origin, ray.at(nearest), rewind_margin, [&](Actor* other) {
        if (!other->alive() || !other->is_enemy_of(shooter)) {
            return;
        }
        const Point centre = other->position_at(seen_at, arena.tick);
        const auto distance = distance_to_body(ray, centre, other->girth);
        // The hit radius is wider than the body, and must not reach through a panel beside it.
        if (distance && *distance < nearest &&
            line_is_clear(arena.terrain(), arena.doors, ray.at(*distance), centre, Blocks::shots)) {
            nearest = *distance;
            victim = other;
        }
    });
    if (victim != nullptr) {
        hurt(arena, *victim, shooter, weapon, damage, shooter.position);
    }
}

void launch(Arena& arena, const Actor& shooter, Weapon weapon, int damage, Angle heading) {
    arena.projectiles.push_back({arena.projectiles_fired++, shooter.id, weapon, shooter.position,
                                 heading, arena.tick + projectile_life, damage});
}

void fire(Arena& arena, Actor& shooter, Weapon weapon, FineTicks seen_at) {
    shooter.shield_until = arena.tick;
    shooter.flash_until = arena.tick + flash_life;
    const WeaponSpec& spec = spec_of(weapon);
    const Angle heading = shot_heading(spec, shooter.heading, shooter.arsenal.ammo_of(weapon));
    arena.effects.push_back({EffectKind::shot, arena.tick, shooter.position, shooter.id, heading,
                             static_cast<std::uint8_t>(weapon)});

    if (spec.pellets == 0) {
        launch(arena, shooter, weapon, spec.damage, heading);
    }
    for (int pellet = 0; pellet < spec.pellets; ++pellet) {
        fire_hitscan(arena, shooter, weapon, spec.damage, pellet_angle(spec, heading, pellet),
                     seen_at);
    }
}

void fly_projectiles(Arena& arena) {
    std::size_t flying = 0;
    for (Projectile& projectile : arena.projectiles) {
        if (fly(arena, projectile)) {
            arena.projectiles[flying++] = projectile;
        }
    }
    arena.projectiles.resize(flying);
}

} // namespace raywire
