// What the kinds of live game share: a session's options from a player's, with the replay file.
#pragma once

#include "client/game/game.hpp"
#include "client/session/session.hpp"

namespace raywire {

/// Throws std::runtime_error where a replay cannot be recorded to the file asked for.
SessionOptions session_options(const PlayerOptions& player, std::shared_ptr<LevelCache> cache);

} // namespace raywire
