// Chooses where a player enters a finite level.
#pragma once

#include "server/arena/placement.hpp"
#include "server/game/game_mode.hpp"

namespace raywire {

/// The mode's own start or spawns come first, and then the map's.
SpawnPoint spawn_on_map(const Arena& arena, const GameMode& mode, const Placement& placement,
                        const Player& player, bool as_spectator, Random& random);

} // namespace raywire
