// Lag compensation for movement: the bodies and doors that a player collides with, as their client
// knew them when it made each command.
//
// A command names the newest snapshot that its client had. Client and server each feed a view the
// same snapshots and commands, so they get the same result however the others have moved since.
#pragma once

#include "common/net/prefetch.hpp"
#include "common/net/snapshot.hpp"

namespace raywire {

/// Sets `doors` to what `snapshot` says of them.
void read_doors(const Snapshot& snapshot, const Terrain& terrain, Doors& doors);
/// Sets `bodies` to the living players and enemies whom the viewer of `snapshot` might soon touch.
void read_bodies(const Snapshot& snapshot, std::vector<Point>& bodies);

class CollisionView {
public:
    CollisionView() { bodies_.reserve(16); }

    /// The tick of the snapshot last learnt.
    Tick basis() const { return basis_; }

    /// Call before the first command that was made with `snapshot`, whose number is `command`.
    void learn(const Snapshot& snapshot, std::int64_t command, const Terrain& terrain);

    /// Call these before and after each command's step.
    Surroundings begin_step(const Terrain& terrain, Point position);
    void end_step() { doors_.step(); }

    void prefetch_bodies() const { prefetch(std::span(bodies_)); }

private:
    Tick basis_{};
    std::uint8_t life_ = 0;
    std::vector<Point> bodies_;
    /// They slide with the player's commands, and not with the server's ticks.
    Doors doors_;
};

} // namespace raywire
