// The faces of a grid's see-through walls, which are drawn as meshes.
#pragma once

#include "common/world/map.hpp"

#include <optional>
#include <vector>

namespace raywire {

/// A quad on one side of a cell, covering one or more storeys.
struct WallPanel {
    Cell cell;
    Cell outward;
    int storey = 0; ///< The lowest that it covers.
    float height = 1;
    Surface surface;
};

/// Usually there is a panel for each storey. Where that would be more than `most_panels`, storeys
/// that look alike share one. If those are still too many, only the nearest to the eye are kept.
class SeeThroughWalls {
public:
    /// As many as fit in one shader storage block beside the map's own meshes.
    static constexpr std::size_t most_panels = 80'000;

    explicit SeeThroughWalls(const Grid& grid);

    /// The panels to draw from now on, or nothing if the last result is still valid.
    std::optional<std::vector<WallPanel>> panels_around(glm::vec2 eye);

private:
    std::optional<std::vector<WallPanel>> all_panels_; ///< Until `panels_around` has returned them.
    std::optional<Grid> grid_;                         ///< Kept only if there are too many panels.
    Cell centre_{};
    int radius_ = -1; ///< Of the square around `centre_` that the last result covers in full.
};

} // namespace raywire
