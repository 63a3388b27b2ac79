#include "client/render/mesh_layout.hpp"

#include "client/render/surface_word.hpp"
#include "common/world/built_in_assets.hpp"
#include "shaders/common/shared.h"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <bit>
#include <limits>

namespace raywire {
namespace {

std::vector<MeshVertex> plain_triangles(const Model& model) {
    std::vector<MeshVertex> triangles;
    triangles.reserve(model.vertices.size());
    for (const auto& [position, normal, uv] : model.vertices) {
        triangles.push_back({position, normal, uv, SURFACE_OF_INSTANCE});
    }
    return triangles;
}

std::vector<MeshVertex> painted_triangles(const Model& model, const MapArt& art) {
    std::vector<MeshVertex> triangles = plain_triangles(model);
    for (std::size_t vertex = 0; vertex < triangles.size(); ++vertex) {
        if (const std::string& texture = model.material_of(vertex).texture; !texture.empty()) {
            triangles[vertex].surface = surface_word(art.material_textures.at(texture));
        } else if (const auto colour = model.colour_of(vertex)) {
            triangles[vertex].surface = surface_word(*colour);
        }
    }
    return triangles;
}

/// Welds identical vertices into an indexed mesh, so that each is transformed once.
MeshModels::Model add_model(MeshModels& all, std::span<const MeshVertex> triangles) {
    MeshModels::Model entry{all.batches.size()};
    all.batches.push_back({static_cast<std::uint32_t>(all.indices.size()),
                           static_cast<std::uint32_t>(triangles.size())});
    using VertexKey = std::array<std::uint32_t, sizeof(MeshVertex) / sizeof(std::uint32_t)>;
    std::map<VertexKey, std::size_t> known;
    for (const MeshVertex& vertex : triangles) {
        const auto [found, fresh] =
            known.emplace(std::bit_cast<VertexKey>(vertex), all.vertices.size());
        if (fresh) {
            all.vertices.push_back(vertex);
            entry.box.add(vertex.position);
        }
        all.indices.push_back(static_cast<std::uint32_t>(found->second));
    }
    for (const MeshVertex& vertex : triangles) {
        if (vertex.position.y <= std::lerp(entry.box.low.y, entry.box.high.y, 0.4F)) {
            entry.base.add(vertex.position);
        }
    }
    return entry;
}

MeshInstance instance_of(const BoundingBox& model, const glm::mat4& matrix, const Surface& surface,
                         float panel_height) {
    BoundingBox box;
    for (int corner = 0; corner < 8; ++corner) {
        const glm::bvec3 high_side(corner & 1, corner & 2, corner & 4);
        box.add(matrix * glm::vec4(glm::mix(model.low, model.high, high_side), 1));
    }
    const glm::mat4 rows = glm::transpose(matrix);
    return {{rows[0], rows[1], rows[2]}, box.cylinder(), 0,
            surface_word(surface),       panel_height,   box.high.z - box.low.z};
}

/// One storey of the +x side of a cell whose middle is the origin.
std::vector<MeshVertex> panel_triangles() {
    std::vector<MeshVertex> triangles;
    for (const glm::vec2 uv : {glm::vec2{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
        triangles.push_back({{0.5F, uv.x - 0.5F, uv.y}, {1, 0, 0}, uv, SURFACE_OF_INSTANCE});
    }
    return triangles;
}

MeshInstance instance_of(const WallPanel& panel) {
    const Cell out = panel.outward;
    const glm::mat4 matrix{{out, 0, 0},
                           {-out.y, out.x, 0, 0},
                           {0, 0, panel.height, 0},
                           {glm::vec2(panel.cell) + 0.5F, panel.storey, 1}};
    return instance_of({{0.5F, -0.5F, 0}, {0.5F, 0.5F, 1}}, matrix, panel.surface, panel.height);
}

/// Splits `members` at the median of their longer axis, as for a k-d tree, until each part is small
/// enough to be a group.
void add_groups(MeshLayout& layout, std::span<MeshInstance> members) {
    constexpr std::size_t largest_group = 16;
    BoundingBox box;
    for (const MeshInstance& member : members) {
        const glm::vec3 spread(member.bounds.radius, member.bounds.radius, 0);
        box.add(member.bounds.top - spread);
        box.add(member.bounds.top + spread);
    }
    if (members.size() <= largest_group) {
        const auto first = static_cast<int>(members.data() - layout.instances.data());
        layout.groups.push_back({box.cylinder(), first, first + static_cast<int>(members.size())});
        return;
    }
    const int axis = box.high.x - box.low.x > box.high.y - box.low.y ? 0 : 1;
    const std::size_t half = members.size() / 2;
    std::ranges::nth_element(
        members, members.begin() + static_cast<std::ptrdiff_t>(half), {},
        [axis](const MeshInstance& member) { return member.bounds.top[axis]; });
    add_groups(layout, members.first(half));
    add_groups(layout, members.subspan(half));
}

} // namespace

void BoundingBox::add(glm::vec3 point) {
    low = glm::min(low, point);
    high = glm::max(high, point);
}

Cylinder BoundingBox::cylinder() const {
    return {{glm::vec2(low + high) / 2.0F, high.z}, glm::length(glm::vec2(high - low)) / 2};
}

glm::mat4 matrix_of(const Mesh& mesh) {
    const glm::mat4 y_up_to_z_up{{1, 0, 0, 0}, {0, 0, 1, 0}, {0, -1, 0, 0}, {0, 0, 0, 1}};
    const glm::vec3 angles = glm::radians(mesh.rotation_degrees);
    glm::mat4 matrix = glm::translate(glm::mat4(1), mesh.position);
    matrix = glm::rotate(matrix, angles.z, {0, 0, 1});
    matrix = glm::rotate(matrix, angles.y, {0, 1, 0});
    matrix = glm::rotate(matrix, angles.x, {1, 0, 0});
    return glm::scale(matrix, mesh.scale) * y_up_to_z_up;
}

MeshModels gather_models(const MapArt& art) {
    MeshModels all;
    const auto add_plain = [&](bool built_in) {
        for (const auto& [name, model] : art.models) {
            if (is_listed(built_in_models, name) == built_in) {
                all.by_name.emplace(std::pair(name, false), add_model(all, plain_triangles(model)));
            }
        }
    };
    add_plain(true);
    all.one_sided_batches = static_cast<int>(all.batches.size());
    add_plain(false);
    for (const auto& [name, model] : art.painted_models) {
        all.by_name.emplace(std::pair(name, true), add_model(all, painted_triangles(model, art)));
    }
    add_model(all, panel_triangles());
    return all;
}

std::vector<MeshBatch> place_meshes(std::span<const Mesh> meshes, const MeshModels& models) {
    std::vector<MeshBatch> batches = models.batches;
    for (const Mesh& mesh : meshes) {
        const MeshModels::Model& model = models.by_name.at({mesh.model.name, mesh.materials});
        batches[model.batch].instances.push_back(
            instance_of(model.box, matrix_of(mesh), mesh.surface, 0));
    }
    return batches;
}

MeshLayout lay_out_meshes(std::span<const MeshBatch> batches, std::span<const WallPanel> panels) {
    MeshLayout layout;
    const auto add = [&layout](MeshInstance instance) {
        instance.number = static_cast<std::uint32_t>(layout.instances.size());
        layout.instances.push_back(instance);
        ++layout.draws.back().instance_count;
    };
    for (const MeshBatch& batch : batches) {
        layout.draws.push_back(
            {.vertex_count = batch.index_count,
             .first_index = batch.first_index,
             .base_instance = static_cast<std::uint32_t>(layout.instances.size())});
        std::ranges::for_each(batch.instances, add);
    }
    for (const WallPanel& panel : panels) {
        add(instance_of(panel));
    }
    if (!layout.instances.empty()) {
        add_groups(layout, layout.instances);
    }
    return layout;
}

} // namespace raywire
