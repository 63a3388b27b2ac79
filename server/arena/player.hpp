// An actor with a name and a score. People and bots are alike here.
#pragma once

#include "server/arena/actor.hpp"

#include <string>

namespace raywire {

struct Score {
    int frags = 0;
    int deaths = 0;
    int captures = 0;
};

struct Player : Actor, Score {
    bool bot = false;
    bool idle = false;    ///< A spectator for want of input.
    bool absent = false;  ///< The connection is lost, and their place is kept.
    bool resumes = false; ///< They were alive when it was lost, and go on as they were.
    bool trigger_held = false;
    std::optional<PlayerId> following; ///< Whom a spectator watches.

    /// The rows of the item table that this player can use. Of a later one they get the stand-in.
    std::size_t item_count = item_table.size();

    std::uint8_t life = 0; ///< Goes up at each spawn, and wraps.
    Angle spawn_heading;

    Team wanted_team = Team::none; ///< Granted as soon as the teams stay even with it.
    Tick joined_team{};
    Tick may_change_team{};

    Tick arrived{};
    std::chrono::milliseconds ping{};
    std::string name;
};

} // namespace raywire
