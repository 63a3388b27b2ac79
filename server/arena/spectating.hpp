// Spectators: they walk about unseen, or look through the eyes of one who plays.
#pragma once

#include "common/sim/movement.hpp"
#include "server/arena/arena.hpp"

namespace raywire {

/// The trigger picks the next player to follow, and a step goes back to walking.
void move_spectator(const Arena& arena, Player& spectator, const Command& command,
                    bool trigger_pulled);

/// Puts `spectator` where the one they follow is, if that one is still playing.
void follow_leader(const Arena& arena, Player& spectator);

} // namespace raywire
