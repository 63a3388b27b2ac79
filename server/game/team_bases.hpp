// Where each team spawns and keeps its flag: as the map says, or else worked out from its layout.
#pragma once

#include "server/game/placement.hpp"

namespace raywire {

/// Those that the map gives to `team`.
std::vector<Spawn> spawns_of(Team team, const Map& map);

struct TeamBase {
    Point flag;
    DistanceField route; ///< To the flag, from anywhere.
    std::vector<Spawn> spawns;
};

/// Red's and then blue's. A map without flags gets them at two roomy places far apart, and a team
/// without spawns gets those on its own side.
std::array<TeamBase, 2> team_bases(const Level& level, const Placement& placement);

} // namespace raywire
