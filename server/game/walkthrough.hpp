// Whether a co-op level can be finished: a flood fill from its start that picks up keys as it goes.
#pragma once

#include "common/sim/terrain.hpp"
#include "common/world/place_names.hpp"

namespace raywire {

/// Each is a phrase such as "the exit at [3, 4] cannot be reached".
struct Walkthrough {
    std::vector<std::string> mistakes; ///< Keys and exits out of reach, where no exit is within it.
    std::vector<std::string> warnings; ///< What else is out of reach.
};

/// For a finite level, at every difficulty.
Walkthrough walk_through(const Level& level, const NamePlace& name_place = as_coordinates);

} // namespace raywire
