// What the codes of plane 0 mean: walls, doors and floors.
#pragma once

#include "common/rules/keys.hpp"
#include "common/wolf3d/art_library.hpp"
#include "common/wolf3d/data_file.hpp"

#include <optional>

namespace raywire::wolf3d {

/// Its east and west faces are the switch that ends a level, and the others the elevator's sides.
constexpr Word elevator_wall = 21;
/// An enemy who stands on it is deaf.
constexpr Word ambush_floor = 106;
/// A switch that is thrown from here leads to the secret level.
constexpr Word secret_elevator_floor = 107;

/// The higher codes number the rooms that sound spreads through, which Raywire works out itself.
constexpr bool is_floor(Word code) {
    return code == 0 || code >= ambush_floor;
}

struct DoorSpec {
    Axis passage = Axis::x;
    Lock lock = Lock::none;
    bool never_opens = false; ///< The game has two more locks, but no keys for them.
    Picture picture;
};

std::optional<DoorSpec> door_of(Word code);
/// The code of a door without a lock.
Word plain_door(Axis passage);

/// Nothing for a code that is no wall in either game.
std::optional<Picture> wall_picture(Word code);
Picture switch_picture();

} // namespace raywire::wolf3d
