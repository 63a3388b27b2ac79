// The one movement function: the server runs it, and the client runs it ahead of the server.
#pragma once

#include "common/rules/rules.hpp"
#include "common/sim/command.hpp"
#include "common/sim/doors.hpp"

#include <span>

namespace raywire {

/// Snapshots give others' places in steps of this length.
constexpr Fixed position_grain = cell_size / 256;

/// `position` as other players are told it. They collide with this, so that they can predict it.
constexpr Point quantised(Point position) {
    return {position.x & -position_grain, position.y & -position_grain};
}

/// A player who is farther than this cannot be touched in one step.
constexpr Fixed blocking_range = 2 * player_radius + longest_step;

struct Surroundings {
    const Terrain& terrain;
    const Doors* doors = nullptr; ///< None for a spectator, which walks through them.
    std::span<const Point> players;
};

/// Where `command` takes a body from `position` in one tick. It slides along what it meets, and
/// pushes nothing. A body that overlaps something may leave it, but not go deeper.
Point moved(Point position, const Command& command, const Rules& rules, const Surroundings& around);

} // namespace raywire
