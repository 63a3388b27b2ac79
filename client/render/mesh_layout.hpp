// A map's meshes and see-through walls as instances, laid out for shaders/meshes/cull_meshes.comp.
#pragma once

#include "asset_loader/map_art.hpp"
#include "client/render/see_through_walls.hpp"
#include "client/render/visible_list.hpp"

#include <glm/mat4x4.hpp>

#include <array>
#include <limits>
#include <map>

namespace raywire {

struct MeshVertex {
    glm::vec3 position{};
    glm::vec3 normal{};
    glm::vec2 uv{};
    std::uint32_t surface = 0; ///< As `surface_word` gives it, or SURFACE_OF_INSTANCE.
};

/// A vertical bounding cylinder.
struct alignas(16) Cylinder {
    glm::vec3 top{}; ///< The centre of its upper cap.
    float radius = 0;
};

struct MeshInstance {
    std::array<glm::vec4, 3> rows{}; ///< Of the model matrix.
    Cylinder bounds;
    std::uint32_t number = 0; ///< Its index in draw order: by model, then in the map's order.
    std::uint32_t surface = 0;
    float panel_height = 0; ///< 0 unless it is a face of a see-through wall.
    float height = 0;
};
static_assert(sizeof(MeshInstance) == 80 && offsetof(MeshInstance, number) == 64);

/// Nearby instances with one bounding volume, so that one test can cull them all.
struct InstanceGroup {
    Cylinder bounds;
    int first = 0;
    int end = 0;
};
static_assert(sizeof(InstanceGroup) == 32 && offsetof(InstanceGroup, first) == 16);

/// One model's range of the shared index buffer, and its instances.
struct MeshBatch {
    std::uint32_t first_index = 0;
    std::uint32_t index_count = 0;
    std::vector<MeshInstance> instances;
};

struct BoundingBox {
    glm::vec3 low{std::numeric_limits<float>::max()};
    glm::vec3 high{std::numeric_limits<float>::lowest()};

    void add(glm::vec3 point);
    Cylinder cylinder() const;
};

/// The vertex and index buffers that all models share.
struct MeshModels {
    struct Model {
        std::size_t batch = 0;
        BoundingBox box;
        BoundingBox base; ///< Of its lower part, which is what shades the ground.
    };

    std::vector<MeshVertex> vertices;
    std::vector<std::uint32_t> indices;
    std::vector<MeshBatch> batches; ///< With no instances. The last is a see-through wall's panel.
    /// The first so many are built-in models, whose back faces never show.
    int one_sided_batches = 0;
    std::map<std::pair<std::string, bool>, Model> by_name; ///< And by `Mesh::materials`.
};

struct MeshLayout {
    std::vector<DrawCommand> draws; ///< One instanced draw for each model.
    std::vector<MeshInstance> instances;
    std::vector<InstanceGroup> groups;
};

glm::mat4 matrix_of(const Mesh& mesh);
MeshModels gather_models(const MapArt& art);
std::vector<MeshBatch> place_meshes(std::span<const Mesh> meshes, const MeshModels& models);
MeshLayout lay_out_meshes(std::span<const MeshBatch> batches, std::span<const WallPanel> panels);

} // namespace raywire
