// A living actor's step, and which others are in its way.
#pragma once

#include "common/sim/movement.hpp"
#include "server/arena/arena.hpp"

namespace raywire {

/// With `known`, the step meets the bodies and doors that were predicted against, as of
/// `command.basis`. Of what has changed since, only a head-on meeting counts: see `Contact`.
void walk(Arena& arena, Actor& walker, const Command& command, const Surroundings* known);

} // namespace raywire
