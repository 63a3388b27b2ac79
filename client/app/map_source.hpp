// Gets the map that the player chose.
#pragma once

#include "client/menu/game_request.hpp"
#include "server/run/save_folder.hpp"

namespace raywire {

/// For a new city: short enough to tell a friend.
int random_seed();

/// As `load_and_resume`, for generated maps too.
ResumedMap load_choice(const MapChoice& choice, const std::optional<SaveFolder>& saves = {});

} // namespace raywire
