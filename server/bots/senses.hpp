// All that a bot may know of the others: what a person in its place would see and hear.
#pragma once

#include "server/arena/arena.hpp"

namespace raywire {

struct Senses {
    struct Enemy {
        ActorId id{};
        Point position;
        Point velocity; ///< A tick.
        bool in_line_of_fire = false;
        bool bites = false;   ///< It must come close to do harm.
        bool attacks = false; ///< It is seen to wind up, or to strike.
    };
    std::optional<Enemy> enemy; ///< The nearest in view.
    /// Toward a co-op enemy who has cried out this tick, with no wall between.
    std::optional<Angle> cry;
    std::optional<Point> noise; ///< About where a shot or a blast came from, this tick.
};

/// An enemy who is `watched` counts as half as far away, against others and the limit of sight.
Senses sense(const Arena& arena, const Actor& self, std::optional<ActorId> watched);

} // namespace raywire
