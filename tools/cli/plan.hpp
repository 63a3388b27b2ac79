// A picture of a map from above, to draw on. It stands as on the page of the map's file: x runs
// down, and y to the right.
#pragma once

#include "common/media/image.hpp"
#include "common/world/bundle.hpp"

#include <span>

namespace raywire::tool {

/// What a plan shows of a map: all of a finite one, or the chunks around an endless one's start.
struct Excerpt {
    explicit Excerpt(MapBundle whole);

    MapBundle bundle;
    Cell origin{}; ///< The cell of the world that is its [0, 0].
};

class Plan {
public:
    /// The walls, floors and doors.
    explicit Plan(const MapBundle& bundle);

    const Image& image() const { return image_; }

    /// A stroke with round ends and a dark outline. `radius` is in cells.
    void stroke(glm::vec2 from, glm::vec2 to, float radius, Rgba colour);
    void dot(glm::vec2 position, float radius, Rgba colour) {
        stroke(position, position, radius, colour);
    }
    void player(glm::vec2 position, float degrees, float radius, Rgba colour);
    void flag(glm::vec2 position, Team team);
    /// Colours the floor by how densely `places` lie: from blue through red to yellow at the
    /// densest.
    void heat(const Grid& grid, std::span<const glm::vec2> places);

private:
    int scale_; ///< Pixels a cell.
    Image image_;
};

} // namespace raywire::tool
