#include "server/enemies/enemy_attack.hpp"

#include "common/sim/ray.hpp"
#include "server/arena/combat.hpp"
#include "server/enemies/enemy_mind.hpp"

namespace raywire {
namespace {

constexpr Fixed lunge = cells(0.25);
/// During a burst, the aim follows more slowly than a player walks.
constexpr Fixed tracking_step = cells_a_second(2.4);

void take_aim(const Arena& arena, Enemy& enemy, const Actor& quarry, Random& random) {
    const Ticks held = attack_of(enemy).melee ? Ticks{0} : ferocity_of(arena).aim_held;
    if (arena.tick > enemy.until - held || !has_clear_line(arena, enemy, quarry)) {
        return;
    }
    enemy.mark = quarry.position;
    // Some shots are led, so that to circle steadily is not enough.
    if (arena.tick == enemy.until - held && random.chance(0.4F)) {
        enemy.mark =
            enemy.mark + (quarry.position - quarry.position_at(arena.tick - held, arena.tick));
    }
}

void track(const Arena& arena, Enemy& enemy, const Actor& quarry) {
    if (has_clear_line(arena, enemy, quarry)) {
        const Point gap = quarry.position - enemy.mark;
        enemy.mark = enemy.mark + scaled(gap, tracking_step, std::max(length(gap), tracking_step));
    }
}

void strike(Arena& arena, Enemy& enemy, Actor& quarry, Random& random) {
    const AttackSpec& attack = attack_of(enemy);
    const int damage = attack.damage * ferocity_of(arena).damage_percent / 100;
    enemy.heading = enemy.heading.turned(random.from_to(-attack.scatter, attack.scatter));
    enemy.activity = Activity::striking;
    enemy.until = arena.tick + attack.strike_time;
    --enemy.strikes_left;
    cry_out(arena, enemy, Cry::strike);
    if (attack.rocket) {
        launch(arena, enemy, weapon_named("launcher"), damage, enemy.heading);
    } else if (!attack.melee) {
        fire_hitscan(arena, enemy, sidearm, damage, enemy.heading, arena.tick);
    } else if (within(enemy.position, quarry.position, attack.reach + lunge) &&
               has_clear_line(arena, enemy, quarry)) {
        hurt(arena, quarry, enemy, sidearm, damage, enemy.position);
    }
}

void recover(const Arena& arena, Enemy& enemy, Random& random) {
    const bool is_enraged = enemy.spec().is_boss && 2 * enemy.health < enemy.max_health;
    const Ticks pause = attack_of(enemy).pause / (is_enraged ? 2 : 1);
    enemy.activity = Activity::hunting;
    enemy.may_attack = arena.tick + pause + Ticks{random.below(pause.count() / 2 + 1)};
    enemy.sidestep = random.chance(0.5F) ? 1 : -1;
    ++enemy.attacks_made;
}

} // namespace

const Ferocity& ferocity_of(const Arena& arena) {
    static constexpr std::array<Ferocity, difficulty_names.size()> by_difficulty = {{
        {50, Ticks{36}, Ticks{14}},
        {100, Ticks{18}, Ticks{9}},
        {150, Ticks{6}, Ticks{6}},
    }};
    return by_difficulty.at(static_cast<std::size_t>(arena.rules.difficulty));
}

const AttackSpec& attack_of(const Enemy& enemy) {
    const EnemySpec& spec = enemy.spec();
    return spec.second_attack && enemy.attacks_made % 2 == 1 ? *spec.second_attack : spec.attack;
}

bool has_clear_line(const Arena& arena, const Enemy& enemy, const Actor& quarry) {
    return quarry.alive() &&
           line_is_clear(arena.terrain(), arena.doors, enemy.position, quarry.position,
                         attack_of(enemy).melee ? Blocks::bodies : Blocks::shots);
}

void begin_attack(Arena& arena, Enemy& enemy, const Actor& quarry) {
    enemy.activity = Activity::winding_up;
    enemy.until = arena.tick + attack_of(enemy).wind_up;
    enemy.strikes_left = attack_of(enemy).strikes;
    enemy.mark = quarry.position;
    cry_out(arena, enemy, Cry::wind_up);
}

void press_attack(Arena& arena, Enemy& enemy, Actor& quarry, Random& random) {
    if (enemy.activity == Activity::winding_up) {
        take_aim(arena, enemy, quarry, random);
    } else {
        track(arena, enemy, quarry);
    }
    enemy.heading = Angle::toward(enemy.mark - enemy.position);
    if (arena.tick < enemy.until) {
        return;
    }
    if (enemy.strikes_left > 0) {
        strike(arena, enemy, quarry, random);
    } else {
        recover(arena, enemy, random);
    }
}

} // namespace raywire
