// Where in a level players start and pickups lie.
#pragma once

#include "common/sim/terrain.hpp"
#include "common/world/random.hpp"
#include "server/game/roster.hpp"

namespace raywire {

struct SpawnPoint {
    Point position;
    Angle heading;
};

class Placement {
public:
    explicit Placement(const Level& level);

    /// The map's first spawn, or its initial position where it has none.
    SpawnPoint first_spawn() const;
    /// The spawn farthest from `player`'s enemies. Where the map has none, or all are taken, a
    /// reachable cell far from them. `reserved` is kept away from as if an enemy stood there.
    SpawnPoint spawn_for(const Player& player, const Roster& roster, std::optional<Point> reserved,
                         Random& random) const;

    /// The map's own pickups, or else some spread over it.
    std::vector<Pickup> pickups(Random& random) const;

private:
    SpawnPoint spawn_at(const Spawn& spawn) const;
    Point random_place(Random& random) const;
    Angle most_open_heading(Point position) const;

    const Level* level_;
    std::vector<Cell> reachable_; ///< From the first start; never empty.
};

} // namespace raywire
