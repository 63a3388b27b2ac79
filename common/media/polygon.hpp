// Cuts the faces of a model into triangles.
#pragma once

#include <glm/vec3.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace raywire {

/// Of length 1, toward the side from which `outline` runs anticlockwise; +Y where it has no area.
glm::vec3 polygon_normal(std::span<const glm::vec3> outline);

/// Indices into `outline`, three a triangle, that cover it whether it is convex or not.
std::vector<std::size_t> triangulate(std::span<const glm::vec3> outline);

} // namespace raywire
