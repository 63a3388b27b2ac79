// Keeps an endless level made around each of its players, and forgets it where nobody is. Only the
// server's own positions count, so no client can have anything made that is not near its player.
#pragma once

#include "server/arena/arena.hpp"

namespace raywire {

/// Every cell this near to a player, on both axes, is there at all times.
constexpr int always_loaded = 102;

/// Makes at once all that a player at `place` must have.
void load_around(Arena& arena, Point place);

/// Call once a tick. Makes a few of the chunks that players are nearing.
void stream_chunks(Arena& arena);

} // namespace raywire
