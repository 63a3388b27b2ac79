// Whom a shot is seen to meet, so that no mark is left on the wall behind them.
#pragma once

#include "client/session/world_view.hpp"
#include "common/sim/ray.hpp"

namespace raywire {

/// How far `ray` gets, up to `range`, before it meets a living body. The player's own shot passes
/// their friends, and another's passes the body that it starts in.
Fixed distance_to_target(const WorldView& view, Ray ray, Fixed range, bool is_own);

} // namespace raywire
