// Where in a level players spawn and pickups lie.
#pragma once

#include "common/world/random.hpp"
#include "server/arena/arena.hpp"
#include "server/arena/distance_field.hpp"

namespace raywire {

/// `spawn`, which is in a cell that is no wall, moved clear of the walls.
SpawnPoint spawn_point_at(const Terrain& terrain, const Spawn& spawn);

class Placement {
public:
    explicit Placement(const Level& level);

    /// The map's first spawn, or its initial position where it has none.
    SpawnPoint first_spawn() const;
    /// The one of `spawns` that is farthest from `player`'s enemies. Where none is free, a
    /// reachable cell far from them. `reserved` is kept away from as if an enemy stood there.
    SpawnPoint spawn_for(const Player& player, std::span<const Spawn> spawns, const Roster& roster,
                         std::optional<Point> reserved, Random& random) const;

    /// The map's own pickups, or else some spread over it.
    std::vector<Pickup> pickups(Random& random) const;

    SpawnPoint spawn_at(const Spawn& spawn) const { return spawn_point_at(level_->terrain, spawn); }
    /// Along the axis with the longest free way.
    Angle most_open_heading(Point position) const;

private:
    Point random_place(Random& random) const;

    const Level* level_;
    std::vector<Cell> reachable_; ///< From the first spawn; never empty.
};

} // namespace raywire
