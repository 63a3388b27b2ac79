// Gives each of the game's ways to end a level a counterpart in Raywire's one: a wall to push.
//
// An elevator's switch is such a wall already. A victory tile or the spear becomes one. A boss
// whose death ends the level drops a key instead, to a new door with an exit behind it.
#pragma once

#include "common/wolf3d/floor_plan.hpp"

namespace raywire::wolf3d {

/// Only those that can be reached from `start`.
void place_exits(FloorPlan& plan, Cell start, Notes& notes);

} // namespace raywire::wolf3d
