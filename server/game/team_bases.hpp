// Where each team spawns and keeps its flag: as the map says, or else worked out from its layout.
#pragma once

#include "server/arena/placement.hpp"

namespace raywire {

/// Those that the map gives to `team`.
std::vector<Spawn> spawns_of(Team team, const Map& map);

struct TeamBase {
    Point flag;
    DistanceField route; ///< To the flag, from anywhere.
    std::vector<Spawn> spawns;
};

/// A map without flags gets them at two roomy places far apart, and a team without spawns gets
/// those on its own side.
struct FlagField {
    FlagField(const Level& level, const Placement& placement);

    std::array<TeamBase, 2> bases; ///< Red's and then blue's.
    std::vector<Cell> crossings;   ///< On the middle line. Attackers take turns through them.
};

} // namespace raywire
