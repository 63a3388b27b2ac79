#include "server/enemies/enemy_mind.hpp"

#include "common/sim/ray.hpp"
#include "server/arena/walking.hpp"
#include "server/enemies/enemy_attack.hpp"

namespace raywire {
namespace {

constexpr int half_enemy_view = degrees(100);
/// So near, a player is noticed from behind as well.
constexpr Fixed felt_within = cells(1);
constexpr Fixed cry_range = cells(7);
constexpr Ticks flinch_time{16};
constexpr Ticks patience = std::chrono::seconds{12};
constexpr Ticks glance_interval{20};
constexpr Fixed patrol_step = cells_a_second(1.2);
constexpr int enemy_turn_rate = degrees(12);

bool sees(const Arena& arena, const Actor& looker, const Actor& other) {
    return line_is_clear(arena.terrain(), arena.doors, looker.position, other.position,
                         Blocks::sight);
}

void face(Enemy& enemy, Angle wanted) {
    enemy.heading = enemy.heading.turned(
        std::clamp(enemy.heading.turn_to(wanted), -enemy_turn_rate, enemy_turn_rate));
}

/// By the players' own movement function. False where it got less than half of the way.
bool advance(Arena& arena, Enemy& enemy, Angle way, Fixed step) {
    const Point from = enemy.position;
    const Angle facing = enemy.heading;
    const auto tilt =
        std::min(step * Command::full_tilt / std::max(arena.rules.run_step, 1), Command::full_tilt);
    walk(arena, enemy, {.forward = static_cast<std::int8_t>(tilt), .heading = way, .run = true},
         nullptr);
    enemy.heading = facing;
    face(enemy, way);
    enemy.moved_at = arena.tick;
    // It opens a door in its way, and not each one that it passes.
    if (arena.terrain().is_door(from.cell()) ||
        arena.terrain().is_door((from + way.direction()).cell())) {
        arena.doors.hold_for(arena.terrain(), from);
    }
    return !within(from, enemy.position, step / 2);
}

void patrol(Arena& arena, Enemy& enemy, Random& random) {
    const std::vector<glm::vec2>& points = enemy.origin->patrol;
    if (points.empty() || enemy.has_woken || enemy.passes_for_a_statue() ||
        arena.tick >= enemy.patrols_until) {
        return;
    }
    const Point goal = Point::from_cells(enemy.patrol_leg < points.size() ? points[enemy.patrol_leg]
                                                                          : enemy.origin->position);
    const bool has_moved = advance(arena, enemy, Angle::toward(goal - enemy.position), patrol_step);
    // One that is held up, as by a locked door, soon tries the next point.
    if (within(enemy.position, goal, cells(0.15)) || (!has_moved && random.chance(0.01F))) {
        enemy.patrol_leg = (enemy.patrol_leg + 1) % (points.size() + 1);
    }
}

void feel_damage(Arena& arena, Enemy& enemy) {
    const auto damage = static_cast<std::uint16_t>(
        enemy.damage_taken - std::exchange(enemy.damage_noticed, enemy.damage_taken));
    const Player* attacker = damage > 0 ? arena.roster.find(enemy.hurt_by) : nullptr;
    if (attacker == nullptr) {
        return;
    }
    wake(arena, enemy, *attacker, true);
    enemy.pain += damage;
    if (const int threshold = enemy.spec().flinches_at;
        threshold > 0 && 100 * enemy.pain >= threshold * enemy.max_health) {
        enemy.pain = 0;
        enemy.activity = Activity::flinching;
        enemy.until = arena.tick + flinch_time;
        cry_out(arena, enemy, Cry::flinch);
    }
    if (enemy.activity == Activity::hunting || enemy.activity == Activity::flinching) {
        enemy.quarry = attacker->id;
        enemy.quarry_seen = arena.tick;
    }
}

/// Turns to the nearest player in sight, if there is one.
void look_round(const Arena& arena, Enemy& enemy) {
    FixedArea nearest = square(std::max(enemy.spec().sight, cells(12)));
    for (const Player* player : arena.roster.all()) {
        const FixedArea distance = distance_squared(player->position, enemy.position);
        if (player->alive() && distance < nearest && sees(arena, enemy, *player)) {
            nearest = distance;
            enemy.quarry = player->id;
        }
    }
}

/// Of eight ways, the freest that leads off from `threat`.
Angle way_of_escape(const Arena& arena, const Enemy& enemy, Angle threat) {
    const auto promise = [&](Angle way) {
        const Fixed room =
            free_distance(arena.terrain(), arena.doors, {enemy.position, way.direction()}, cells(2),
                          Blocks::bodies);
        return FixedArea{room} * (degrees(30) + std::abs(threat.turn_to(way)));
    };
    std::array<Angle, 8> ways;
    std::ranges::generate(ways,
                          [way = Angle{}]() mutable { return way = way.turned(degrees(45)); });
    return std::ranges::max(ways, {}, promise);
}

void close_in(Arena& arena, Enemy& enemy, const Player& quarry, FlowFields& flow_fields,
              bool has_line) {
    const Angle bearing = Angle::toward(quarry.position - enemy.position);
    const auto next = flow_fields.next_cell(arena, enemy.position.cell(), quarry);
    const bool is_there = next == enemy.position.cell() ||
                          (has_line && within(enemy.position, quarry.position, cells(1.5)));
    if (!next && !has_line) {
        face(enemy, bearing);
        return;
    }
    const Angle way =
        next && !is_there ? Angle::toward(Point::centre_of(*next) - enemy.position) : bearing;
    if (!advance(arena, enemy, way, enemy.spec().step) && next) {
        advance(arena, enemy, way.turned(enemy.sidestep * degrees(70)), enemy.spec().step / 2);
    }
}

void hunt(Arena& arena, Enemy& enemy, const Player& quarry, FlowFields& flow_fields) {
    const EnemySpec& spec = enemy.spec();
    const bool has_line = has_clear_line(arena, enemy, quarry);
    const auto is_within = [&](Fixed range) {
        return has_line && within(enemy.position, quarry.position, range);
    };
    const Angle bearing = Angle::toward(quarry.position - enemy.position);
    if (is_within(std::max(spec.sight, cells(12)))) {
        enemy.quarry_seen = arena.tick;
    }

    if (is_within(attack_of(enemy).reach) && arena.tick >= enemy.may_attack &&
        !quarry.shielded(arena.tick)) {
        begin_attack(arena, enemy, quarry);
    } else if (is_within(spec.flees_within)) {
        advance(arena, enemy, way_of_escape(arena, enemy, bearing), spec.step);
    } else if (!is_within(spec.closes_to)) {
        close_in(arena, enemy, quarry, flow_fields, has_line);
    } else if (spec.attack.melee || spec.flees_within > 0) {
        face(enemy, bearing);
    } else {
        const Angle facing = enemy.heading;
        advance(arena, enemy, bearing.turned(enemy.sidestep * degrees(90)), spec.step / 2);
        enemy.heading = facing;
        face(enemy, bearing);
    }
}

} // namespace

bool notices(const Arena& arena, const Enemy& enemy, const Player& player) {
    if (!within(enemy.position, player.position, enemy.spec().sight)) {
        return false;
    }
    const bool looks_all_round = enemy.has_woken || enemy.spec().lies_in_wait ||
                                 within(enemy.position, player.position, felt_within);
    return (looks_all_round ||
            std::abs(enemy.heading.turn_to(Angle::toward(player.position - enemy.position))) <
                half_enemy_view) &&
           sees(arena, enemy, player);
}

void wake(Arena& arena, Enemy& enemy, const Player& quarry, bool raises_others) {
    if (enemy.activity != Activity::waiting) {
        return;
    }
    enemy.activity = Activity::hunting;
    enemy.has_woken = true;
    enemy.quarry = quarry.id;
    enemy.quarry_seen = arena.tick;
    // By their numbers, so that a room does not fire as one.
    enemy.may_attack =
        arena.tick + ferocity_of(arena).reaction + Ticks{index_of_enemy(enemy.id) * 7 % 20};
    cry_out(arena, enemy, Cry::alert);
    if (!raises_others) {
        return;
    }
    for_each_waiting(arena, enemy.position, cry_range, [&](Enemy& other) {
        if (other.listens() && within(other.position, enemy.position, cry_range) &&
            sees(arena, enemy, other)) {
            wake(arena, other, quarry, false);
        }
    });
}

void think(Arena& arena, Enemy& enemy, FlowFields& flow_fields, Random& random) {
    feel_damage(arena, enemy);
    if (enemy.activity == Activity::waiting) {
        patrol(arena, enemy, random);
        return;
    }
    const bool is_hunting = enemy.activity == Activity::hunting;
    Player* quarry = arena.roster.find(enemy.quarry);
    const bool has_lost_them = quarry == nullptr || !quarry->alive();
    if (is_hunting &&
        (has_lost_them ||
         (arena.tick + Ticks{index_of_enemy(enemy.id)}) % glance_interval == Ticks{0})) {
        look_round(arena, enemy);
        quarry = arena.roster.find(enemy.quarry);
    }

    if (quarry == nullptr ||
        (is_hunting && (!quarry->alive() || arena.tick > enemy.quarry_seen + patience))) {
        enemy.activity = Activity::waiting;
    } else if (is_hunting) {
        hunt(arena, enemy, *quarry, flow_fields);
    } else if (enemy.activity == Activity::flinching) {
        enemy.activity = arena.tick < enemy.until ? Activity::flinching : Activity::hunting;
    } else {
        // One that bites keeps coming as it winds up: a walk backward is too slow, and a run is
        // not.
        if (attack_of(enemy).melee && enemy.activity == Activity::winding_up &&
            !within(enemy.position, enemy.mark, enemy.spec().closes_to)) {
            advance(arena, enemy, enemy.heading, cells_a_second(3));
        }
        press_attack(arena, enemy, *quarry, random);
    }
}

void cry_out(Arena& arena, const Enemy& enemy, Cry cry) {
    arena.show(EffectKind::cry, enemy, CryDetail{enemy.origin->kind, cry}.packed());
}

} // namespace raywire
