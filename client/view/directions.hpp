// Directions on the ground, as the screen sees them.
#pragma once

#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <cmath>

namespace raywire {

inline glm::vec2 direction_of(float heading) {
    return {std::cos(heading), std::sin(heading)};
}

/// What lies to the screen's right when looking along `forward`, with the same length.
inline glm::vec2 screen_right(glm::vec2 forward, bool mirrored) {
    const glm::vec2 right{forward.y, -forward.x};
    return mirrored ? -right : right;
}

/// `offset` on a plan that has the unit vector `forward` at its top: x to the right and y down.
inline glm::vec2 seen_from_above(glm::vec2 offset, glm::vec2 forward, bool mirrored) {
    return {glm::dot(offset, screen_right(forward, mirrored)), -glm::dot(offset, forward)};
}

} // namespace raywire
