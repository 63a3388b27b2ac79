// Triangle meshes, read from Wavefront OBJ files.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace raywire {

inline constexpr std::size_t max_model_triangles = 100'000;

/// In the file's own axes: +Y is up, and a texture's v runs from its bottom to its top.
struct ModelVertex {
    glm::vec3 position{};
    glm::vec3 normal{}; ///< Of length 1. Where the file gives none, from the faces.
    glm::vec2 uv{};
};

/// One that some face uses. `load_materials` gives it its colour and its texture.
struct ModelMaterial {
    std::string name; ///< Empty for the faces before any `usemtl`.
    bool has_uvs = false;
    std::optional<glm::vec3> colour;
    std::string texture; ///< A file of the map, or empty.
};

/// A face shows the first that it has of its material's texture, its vertices' colours, its
/// material's colour, and the surface that the map gives the mesh.
struct Model {
    std::vector<ModelVertex> vertices; ///< Three a triangle, all finite; at least one triangle.
    std::vector<std::optional<glm::vec3>> vertex_colours; ///< One for each vertex, or empty.
    std::vector<ModelMaterial> materials;
    std::vector<std::uint32_t> triangle_materials; ///< Indices into `materials`.
    std::vector<std::string> libraries;            ///< What follows each `mtllib`.

    /// Whether it has a colour or a texture of its own.
    bool is_painted() const;
    const ModelMaterial& material_of(std::size_t vertex) const {
        return materials[triangle_materials[vertex / 3]];
    }
    /// Each channel is from 0 to 1.
    std::optional<glm::vec3> colour_of(std::size_t vertex) const {
        return !vertex_colours.empty() && vertex_colours[vertex] ? vertex_colours[vertex]
                                                                 : material_of(vertex).colour;
    }
};

/// Throws std::runtime_error with the cause where the file is damaged or too large. The caller adds
/// the file's name.
Model decode_model(std::span<const std::uint8_t> file);

/// Only its geometry, as an OBJ of the plainest kind.
std::vector<std::uint8_t> encode_obj(const Model& model);

} // namespace raywire
