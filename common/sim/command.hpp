// One tick of a player's intent: all that a client or a bot ever tells the game.
#pragma once

#include "common/sim/weapons.hpp"

namespace raywire {

struct Command {
    static constexpr int full_tilt = 127;

    std::int8_t forward = 0;
    std::int8_t strafe = 0; ///< Toward `heading` - 90 degrees.
    Angle heading;
    bool run = false;
    bool fire = false;
    bool use = false;
    std::optional<Weapon> weapon;
    /// The moment at which the player saw the others. Lag compensation rewinds to it.
    FineTicks seen_at{};
    /// The snapshot whose bodies and doors the step was predicted against. 0: none is named.
    Tick basis{};
};

} // namespace raywire
