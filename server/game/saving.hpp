// Turns the state of a campaign's level into a saved game, and back.
#pragma once

#include "server/arena/arena.hpp"

namespace raywire {

/// Of the campaign that is being played, by the exit that the party took.
std::size_t next_level(const Arena& arena);

/// Of a level that has a `Chapter`. Once it is over, this is the start of the next, which after the
/// last is past the campaign's end. `lone_player` may be null; their own kit and place are kept.
SavedGame save_of(const Arena& arena, const Player* lone_player);

/// For a level that has just been set up. What was done in it is left out if the map has changed.
void restore(Arena& arena, const SavedGame& save);

/// Leaves `player` what they take into a campaign's next level.
void carry_over(Player& player);

} // namespace raywire
