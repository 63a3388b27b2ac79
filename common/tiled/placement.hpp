// Where an object is on the map and which way it faces, from its anchor, size, rotation and flips.
#pragma once

#include "common/tiled/frame.hpp"
#include "common/tiled/tile_art.hpp"

#include <string_view>
#include <vector>

namespace raywire::tiled {

struct Placement {
    glm::dvec2 pixel{};       ///< Its middle in Tiled.
    glm::vec2 position{};     ///< The same on the map.
    float degrees = 0;        ///< An object that is not rotated faces down the page.
    glm::vec2 divisors{1, 1}; ///< A sprite's `uDiv` and `vDiv`.
};

/// `exact` is the object's property of that name.
Placement placement_of(const Object& object, const Layer& layer, const Document& document,
                       const Frame& frame, const TileArt& art, std::string_view exact);

/// The points of a polyline or a polygon.
std::vector<Placement> points_of(const Object& line, const Layer& layer, const Frame& frame,
                                 std::string_view exact);

/// Turned from +x toward +y, which in Tiled's pixels is clockwise.
glm::dvec2 turned(glm::dvec2 vector, double degrees);

} // namespace raywire::tiled
