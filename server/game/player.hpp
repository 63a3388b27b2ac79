// An actor with a name and a score. People and bots are alike here.
#pragma once

#include "server/game/actor.hpp"

#include <string>

namespace raywire {

struct Player : Actor {
    bool bot = false;
    bool trigger_held = false;
    std::optional<PlayerId> following; ///< Whom a spectator watches.
    /// Differs between the players who have had this id, and changes with the team.
    std::uint16_t generation = 0;

    /// The rows of the item table that this player can use. Of a later one they get the stand-in.
    std::size_t item_count = item_table.size();

    std::uint8_t life = 0; ///< Goes up at each spawn, and wraps.
    Angle spawn_heading;

    int frags = 0;
    int deaths = 0;
    int captures = 0;
    std::chrono::milliseconds ping{};
    std::string name;
};

} // namespace raywire
