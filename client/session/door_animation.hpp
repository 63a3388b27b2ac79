// Slides the doors on screen smoothly toward what is known of them, and notes when they start.
#pragma once

#include "client/session/world_view.hpp"
#include "common/sim/doors.hpp"

namespace raywire {

/// Updates the view's doors, and adds to its events.
void animate_doors(const Doors& known, const Terrain& terrain, Seconds elapsed, WorldView& view);

} // namespace raywire
