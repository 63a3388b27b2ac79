#include "server/bots/bot.hpp"

#include "common/sim/ray.hpp"
#include "server/arena/company.hpp"
#include "server/game/guide.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace raywire {
namespace {

/// An enemy who was out of sight for less than this costs no new reaction time.
constexpr Ticks attention_span{40};

Angle turned_toward(Angle heading, Angle wanted, int turn_rate) {
    // Fast at first and slower near the end, as a hand on a mouse.
    return heading.turned(std::clamp(heading.turn_to(wanted) / 3, -turn_rate, turn_rate));
}

/// Sets `command` to walk toward `direction`, whichever way it faces.
void walk(Command& command, Angle direction) {
    const Point relative = Angle{}.turned(command.heading.turn_to(direction)).direction();
    command.forward = static_cast<std::int8_t>(relative.x * Command::full_tilt / cell_size);
    command.strafe = static_cast<std::int8_t>(-relative.y * Command::full_tilt / cell_size);
}

/// Of the carried weapons that suit the distance, the one latest in the item table.
Weapon weapon_for(const Arsenal& arsenal, Fixed distance) {
    Weapon best = sidearm;
    for (const Weapon weapon : all_weapons) {
        const WeaponSpec& spec = spec_of(weapon);
        if (arsenal.has(weapon) && distance >= spec.min_range && distance < spec.max_range) {
            best = weapon;
        }
    }
    return best;
}

/// In an endless level, a bot that only roamed would soon be lost for good.
std::optional<Goal> goal_of(const Arena& arena, const GameMode& mode, const Player& self) {
    const auto goal = mode.goal_for(arena, self);
    const Player* company = !goal && arena.streamed ? company_of(arena, self) : nullptr;
    if (company == nullptr || within(company->position, self.position, cells(24))) {
        return goal;
    }
    return Goal{.place = company->position, .range = cells(12)};
}

} // namespace

Reflexes reflexes_of(Skill skill) {
    constexpr std::array<Reflexes, skill_names.size()> by_skill = {{
        {Ticks{42}, degrees(3), degrees(9), Ticks{45}, false},
        {Ticks{24}, degrees(5), degrees(5.5), Ticks{20}, false},
        {Ticks{14}, degrees(9), degrees(2.5), Ticks{4}, true},
    }};
    return by_skill.at(static_cast<std::size_t>(skill));
}

Command Bot::think(const Arena& arena, const GameMode& mode, Skill skill, Pathfinder& pathfinder) {
    const Player& self = *arena.roster.find(id_);
    const Reflexes reflexes = reflexes_of(skill);
    if (!self.alive()) {
        return {.fire = arena.tick > self.since + std::chrono::seconds{2} && random_.chance(0.1F)};
    }
    if (self.life != life_) {
        life_ = self.life;
        target_.reset();
        alarm_.reset();
        navigator_.forget();
        damage_taken_ = self.damage_taken;
    }
    const Senses senses = arena.armed() ? sense(arena, self, target_) : Senses{};
    notice(senses, self, arena.tick, reflexes);
    const bool fights = senses.enemy && senses.enemy->in_line_of_fire && arena.tick >= reacts_at_;
    const auto goal = goal_of(arena, mode, self);
    if (const auto command = goal && !fights ? stay(arena, self, *goal, reflexes) : std::nullopt) {
        return *command;
    }
    const auto way = [&] { return navigator_.steer(arena, self, goal, pathfinder, random_); };
    Command command = fights ? fight(*senses.enemy, self, arena.tick, reflexes)
                             : roam(way(), self, arena.tick, reflexes);
    if (fights && ((goal && goal->urgent) || navigator_.is_arming(self))) {
        walk(command, way());
    }
    command.run |= goal && goal->rests && !fights; // To keep up with a friend.
    command.seen_at = arena.tick;
    return command;
}

void Bot::notice(const Senses& senses, const Player& self, Tick now, const Reflexes& reflexes) {
    sighting_.reset();
    if (senses.enemy) {
        if (senses.enemy->in_line_of_fire && !is_player(senses.enemy->id)) {
            sighting_ = Angle::toward(senses.enemy->position - self.position);
        }
        // The next of a pack is no surprise.
        const bool is_new = std::exchange(target_, senses.enemy->id) != senses.enemy->id &&
                            is_player(senses.enemy->id);
        if (is_new || now > last_seen_ + attention_span) {
            reacts_at_ = now + reflexes.reaction + Ticks{random_.below(8)};
        }
        last_seen_ = now;
        alarm_.reset();
        navigator_.investigate(senses.enemy->position);
    } else if ((self.damage_taken != damage_taken_ || senses.cry) && !alarm_) {
        alarm_ = senses.cry.value_or(self.hurt_heading);
        alarmed_at_ = now + reflexes.reaction;
    } else if (senses.noise && now > last_seen_ + attention_span) {
        navigator_.investigate(*senses.noise);
    }
    damage_taken_ = self.damage_taken;

    if (now >= next_jitter_) {
        aim_offset_ = random_.from_to(-reflexes.aim_error, reflexes.aim_error);
        strafe_side_ = random_.chance(0.35F) ? -strafe_side_ : strafe_side_;
        next_jitter_ = now + Ticks{random_.from_to(12, 30)};
    }
}

Command Bot::fight(const Senses::Enemy& enemy, const Player& self, Tick now,
                   const Reflexes& reflexes) {
    const Fixed distance = length(enemy.position - self.position);
    // Projectiles are led, by half of what a steady run would need: people seldom run straight.
    const Fixed shot_step = spec_of(self.arsenal.held).projectile_step;
    const int flight = shot_step > 0 ? distance / shot_step / 2 : 0;
    const Point mark = enemy.position + scaled(enemy.velocity, flight, 1);
    const Angle bearing = Angle::toward(mark - self.position);
    const Angle aim = bearing.turned(aim_offset_);

    Command command{.heading = turned_toward(self.heading, aim, reflexes.turn_rate),
                    .run = reflexes.runs || enemy.attacks};
    // What bites will be close in a moment, and there is no time to change weapons then.
    const Weapon weapon = weapon_for(self.arsenal, enemy.bites ? cells(1.5) : distance);
    if (self.arsenal.cooldown == 0) {
        command.weapon = weapon;
    }
    if (weapon == self.arsenal.held && self.arsenal.cooldown <= 1 && now >= next_shot_ &&
        std::abs(command.heading.turn_to(aim)) < degrees(5)) {
        command.fire = true;
        next_shot_ = now + Ticks{spec_of(weapon).cooldown} +
                     Ticks{random_.below(reflexes.hesitation.count())};
    }

    const Fixed ideal = spec_of(weapon).ideal_range;
    const int circling = distance > ideal + cell_size   ? degrees(40)
                         : distance < ideal - cell_size ? degrees(130)
                                                        : degrees(90);
    walk(command, bearing.turned(strafe_side_ * (enemy.bites ? degrees(150) : circling)));
    return command;
}

/// What it does where its goal is to stand: by a friend, or at a wall to push. None anywhere else.
std::optional<Command> Bot::stay(const Arena& arena, const Player& self, const Goal& goal,
                                 const Reflexes& reflexes) {
    const bool pushes = goal.pushes && within(self.position, goal.place, cells(0.5));
    const bool rests =
        goal.rests && !navigator_.is_fetching() && within(self.position, goal.place, goal.range) &&
        line_is_clear(arena.terrain(), arena.doors, self.position, goal.place, Blocks::bodies);
    if (!pushes && !rests) {
        return std::nullopt;
    }
    navigator_.halt(arena.tick);
    const Player* leader = leader_of(arena, self);
    const Angle look =
        pushes ? Angle::toward(Point::centre_of(*goal.pushes) - self.position)
               : gaze(leader != nullptr ? leader->heading : self.heading, self, arena.tick);
    return Command{.heading = turned_toward(self.heading, look, reflexes.turn_rate), .use = pushes};
}

/// `usual`, unless it has seen an enemy or been hit from somewhere else.
Angle Bot::gaze(Angle usual, const Player& self, Tick now) {
    if (sighting_) {
        return *sighting_;
    }
    if (alarm_ && std::abs(self.heading.turn_to(*alarm_)) < degrees(10)) {
        alarm_.reset();
    }
    return alarm_ && now >= alarmed_at_ ? *alarm_ : usual;
}

Command Bot::roam(Angle way, const Player& self, Tick now, const Reflexes& reflexes) {
    Command command{.heading =
                        turned_toward(self.heading, gaze(way, self, now), reflexes.turn_rate),
                    .run = reflexes.runs};
    walk(command, way);
    return command;
}

} // namespace raywire
