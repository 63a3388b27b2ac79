// An enemy's attack, from the wind-up that warns of it to its last strike.
#pragma once

#include "common/world/random.hpp"
#include "server/arena/arena.hpp"

namespace raywire {

/// What a difficulty does to every enemy.
struct Ferocity {
    int damage_percent;
    Ticks reaction; ///< From waking to the first wind-up.
    Ticks
        aim_held; ///< The last of a wind-up, in which the aim no longer follows: the time to dodge.
};

const Ferocity& ferocity_of(const Arena& arena);

/// The one that it is making, or will make next.
const AttackSpec& attack_of(const Enemy& enemy);
/// Whether nothing stands between `enemy` and `quarry` that would stop that attack.
bool has_clear_line(const Arena& arena, const Enemy& enemy, const Actor& quarry);

void begin_attack(Arena& arena, Enemy& enemy, const Actor& quarry);
/// One tick of winding up or striking. After the last, it is hunting again.
void press_attack(Arena& arena, Enemy& enemy, Actor& quarry, Random& random);

} // namespace raywire
