// The colours that tell players apart.
#pragma once

#include "client/session/world_view.hpp"

namespace raywire {

/// White for `Team::none`.
Colour colour_of(Team team);

/// The team's colour, or else one of the player's own.
Colour colour_of(const PlayerTag& player);

} // namespace raywire
