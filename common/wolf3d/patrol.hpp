// Works out where a patrolling enemy goes, by following the turning points as it would.
#pragma once

#include "common/wolf3d/floor_plan.hpp"

#include <vector>

namespace raywire::wolf3d {

/// The corners of its round, for `EnemySpawn::patrol`. Raywire's enemies walk straight from the
/// last one to their start, so a route that does not lead there is followed back.
std::vector<Cell> patrol_route(const FloorPlan& plan, Cell start, Cell facing);

} // namespace raywire::wolf3d
