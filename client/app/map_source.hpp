// Gets the map that the player chose.
#pragma once

#include "asset_loader/map_loader.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

/// For a new city: short enough to tell a friend.
int random_seed();

/// Logs the map's warnings. Throws std::runtime_error for its mistakes.
LoadedMap load_and_warn(const MapChoice& choice);

} // namespace raywire
