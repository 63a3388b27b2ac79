// Finds the places in a chunk's streets where players spawn and pickups lie.
#pragma once

#include "common/world/chunk.hpp"
#include "common/world/random.hpp"

namespace raywire::city {

/// A spawn in each square of 8 by 8 cells that has room under the sky, and two pickups.
void scatter_spawns(Chunk& chunk, Random& random);

} // namespace raywire::city
