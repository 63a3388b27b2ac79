// Keeps the players of an endless level within reach of each other: who spawns near whom.
#pragma once

#include "server/arena/arena.hpp"
#include "server/arena/placement.hpp"

namespace raywire {

/// Whom a bot stays near: the nearest person or, where none is playing, the first of the bots.
/// Null for that one.
const Player* company_of(const Arena& arena, const Player& bot);

/// Whether a bot has fallen so far behind that it should spawn again, which nobody would see.
bool is_left_behind(const Arena& arena, const Player& bot);

/// A person who is already in the level comes back near where they are, and a newcomer near the
/// others. With nobody there, it is near `meeting_place`, or else at the level's start.
SpawnPoint spawn_in_company(Arena& arena, const Player& player, std::optional<Point> meeting_place);

} // namespace raywire
