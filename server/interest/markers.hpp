// Whose whereabouts a player of an endless level or of co-op is told, so that they can find each
// other.
#pragma once

#include "common/net/messages.hpp"
#include "server/arena/arena.hpp"

namespace raywire {

/// The nearest, people before bots. A friend is marked exactly. An enemy is marked only from afar
/// and roughly, which shows the way to a fight and gives nothing away in one.
message::Markers markers_for(const Arena& arena, const Player& viewer);

} // namespace raywire
