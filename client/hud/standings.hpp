// Puts the state of a match into words.
#pragma once

#include "client/overlay/phrase.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// "9:05".
Phrase minutes_and_seconds(Seconds time);

/// "1st", "12th", "23rd".
Phrase ordinal(int place);

/// Null for a spectator.
const ScoreLine* score_of(const MatchView& match, PlayerId player);

/// From 1. Players with as many captures and frags share a place.
int place_of(const MatchView& match, const ScoreLine& line);

/// The map's title, after its number where it is a campaign's.
Phrase level_title(const WorldView& view);

/// Who has won, as told to `reader`.
Phrase verdict(const MatchView& match, const SelfView& reader);

} // namespace raywire::hud
