// Triangulates a model's faces, by ear clipping.
#pragma once

#include <glm/vec3.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace raywire {

/// The unit normal, toward the side from which `outline` runs anticlockwise; +Y if it has no area.
glm::vec3 polygon_normal(std::span<const glm::vec3> outline);

/// Indices into `outline`, three a triangle, that cover it whether it is convex or not.
std::vector<std::size_t> triangulate(std::span<const glm::vec3> outline);

} // namespace raywire
