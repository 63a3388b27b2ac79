#include "server/bots/senses.hpp"

#include "common/sim/ray.hpp"

#include <cstdlib>

namespace raywire {
namespace {

constexpr int half_field_of_view = degrees(55);
constexpr Fixed sight_range = cells(32);

} // namespace

Senses sense(const Arena& arena, const Actor& self, std::optional<ActorId> watched) {
    Senses senses;
    FixedArea nearest = square(sight_range);
    const Fixed farthest = watched ? 2 * sight_range : sight_range;
    arena.bodies.near(self.position, farthest + tick_travel, [&](const Actor* other) {
        const Point offset = other->position - self.position;
        const Enemy* foe =
            is_player(other->id) ? nullptr : &arena.enemies[index_of_enemy(other->id)];
        const bool is_asleep = foe != nullptr && !foe->is_awake();
        const FixedArea distance = distance_squared(other->position, self.position) *
                                   (is_asleep ? 4 : 1) / (other->id == watched ? 4 : 1);
        if (!other->alive() || !other->is_enemy_of(self) || distance >= nearest ||
            (is_asleep && foe->passes_for_a_statue()) ||
            std::abs(self.heading.turn_to(Angle::toward(offset))) > half_field_of_view) {
            return;
        }
        const auto is_clear = [&](Blocks what) {
            return line_is_clear(arena.terrain(), arena.doors, self.position, other->position,
                                 what);
        };
        if (is_clear(Blocks::sight)) {
            constexpr Ticks glance{4};
            const Point before = other->position_at(arena.tick - glance, arena.tick);
            nearest = distance;
            senses.enemy = {other->id,
                            other->position,
                            scaled(other->position - before, 1, glance.count()),
                            is_clear(Blocks::shots) && !other->shielded(arena.tick),
                            foe != nullptr && foe->spec().attack.melee,
                            foe != nullptr && (foe->activity == Activity::winding_up ||
                                               foe->activity == Activity::striking)};
        }
    });

    for (const Effect& effect : arena.effects) {
        if (effect.tick + Ticks{1} != arena.tick || effect.source == self.id ||
            !is_heard(effect, self.position)) {
            continue;
        }
        if (effect.kind != EffectKind::cry) {
            senses.noise = as_heard(effect.position);
        } else if (line_is_clear(arena.terrain(), arena.doors, self.position, effect.position,
                                 Blocks::sight)) {
            senses.cry = Angle::toward(effect.position - self.position);
        }
    }
    return senses;
}

} // namespace raywire
