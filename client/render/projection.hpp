// The perspective projection from world space to the screen, on the CPU.
#pragma once

#include "client/render/scene.hpp"

#include <optional>

namespace raywire {

/// A camera's intrinsics for one size of picture.
struct Lens {
    Lens(const Camera& camera, glm::ivec2 size);

    glm::vec2 right; ///< The unit vector on the ground toward the screen's right.
    float focal;     ///< The focal length in pixels: the size of one cell at depth 1.
    float horizon;   ///< Pixels from the top of the picture.
};

struct ScreenPoint {
    glm::vec2 pixel; ///< From the top left corner. It may lie outside the picture.
    float depth;     ///< Along the camera's direction.
};

/// Where `point` shows in a picture of `size` pixels, or nothing if it is behind the camera.
/// Walls are not considered.
std::optional<ScreenPoint> project(const Camera& camera, glm::ivec2 size, glm::vec3 point);

} // namespace raywire
