// The colours and emblems that tell players apart.
#pragma once

#include "client/session/world_view.hpp"

namespace raywire {

/// White for `Team::none`. Red is dark and blue is pale, so that they differ without their hues.
Colour colour_of(Team team);
/// One character, whose shape names the team wherever its colour does. Empty for `Team::none`.
std::string_view emblem_of(Team team);

/// The team's colour, or else one of the player's own.
Colour colour_of(const PlayerTag& player);

} // namespace raywire
