// Triangle meshes, read from Wavefront OBJ files.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace raywire {

inline constexpr std::size_t max_model_triangles = 100'000;

/// In the file's own axes: +Y is up, and a texture's v runs from its bottom to its top.
struct ModelVertex {
    glm::vec3 position{};
    glm::vec3 normal{}; ///< Of length 1; the face's own where the file gives none.
    glm::vec2 uv{};
};

struct Model {
    std::vector<ModelVertex> vertices; ///< Three a triangle, all finite; at least one triangle.
};

/// Materials are ignored. Throws std::runtime_error with the cause where the file is damaged or
/// too large. The caller adds the file's name.
Model decode_model(std::span<const std::uint8_t> file);

} // namespace raywire
