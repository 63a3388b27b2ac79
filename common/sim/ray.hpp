// Raycasts through the grid by DDA, for hitscan shots and for lines of sight.
#pragma once

#include "common/sim/doors.hpp"

#include <optional>

namespace raywire {

struct Ray {
    Point origin;
    Point direction; ///< One cell long.

    Point at(Fixed distance) const { return origin + scaled(direction, distance); }
};

/// How far `ray` gets, up to `range`, before a wall or a door's panel that blocks `what`.
Fixed free_distance(const Terrain& terrain, const Doors& doors, Ray ray, Fixed range, Blocks what);

bool line_is_clear(const Terrain& terrain, const Doors& doors, Point from, Point to, Blocks what);

/// The wall or the door that the use key pushes on, for one who stands and faces as `ray` does.
std::optional<Cell> cell_at_hand(const Terrain& terrain, const Doors& doors, Ray ray);

/// How far along `ray` a body at `centre` is passed, if the ray comes within `radius` of it.
std::optional<Fixed> distance_to_body(Ray ray, Point centre, Fixed radius);

} // namespace raywire
