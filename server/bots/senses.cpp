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
    arena.bodies.near(self.position, sight_range, [&](const Actor* other) {
        const Point offset = other->position - self.position;
        const FixedArea distance =
            distance_squared(other->position, self.position) / (other->id == watched ? 4 : 1);
        if (!other->alive() || !other->is_enemy_of(self) || distance >= nearest ||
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
            senses.enemy = {other->id, other->position,
                            scaled(other->position - before, 1, glance.count()),
                            is_clear(Blocks::shots) && !other->shielded(arena.tick)};
        }
    });

    for (const Effect& effect : arena.effects) {
        if (effect.tick + Ticks{1} == arena.tick && effect.source != self.id &&
            is_heard(effect, self.position)) {
            senses.noise = as_heard(effect.position);
        }
    }
    return senses;
}

} // namespace raywire
