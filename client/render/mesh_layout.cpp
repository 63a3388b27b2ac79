#include "client/render/mesh_layout.hpp"

#include "client/render/surface_word.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <bit>
#include <limits>

namespace raywire {
namespace {

struct Box {
    glm::vec3 low{std::numeric_limits<float>::max()};
    glm::vec3 high{std::numeric_limits<float>::lowest()};

    void add(glm::vec3 point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    Cylinder cylinder() const {
        return {{glm::vec2(low + high) / 2.0F, high.z}, glm::length(glm::vec2(high - low)) / 2};
    }
};

struct ModelEntry {
    std::uint32_t number;
    Box box;
};

/// Shares the vertices that triangles have in common, so that each is transformed once.
ModelEntry add_model(MeshLayout& layout, std::span<const ModelVertex> triangles) {
    ModelEntry entry{static_cast<std::uint32_t>(layout.draws.size()), {}};
    layout.draws.push_back({.vertex_count = static_cast<std::uint32_t>(triangles.size()),
                            .first_index = static_cast<std::uint32_t>(layout.indices.size())});
    using VertexKey = std::array<float, sizeof(ModelVertex) / sizeof(float)>;
    std::map<VertexKey, std::size_t> known;
    for (const ModelVertex& vertex : triangles) {
        const auto [found, fresh] =
            known.emplace(std::bit_cast<VertexKey>(vertex), layout.vertices.size());
        if (fresh) {
            layout.vertices.push_back(vertex);
            entry.box.add(vertex.position);
        }
        layout.indices.push_back(static_cast<std::uint32_t>(found->second));
    }
    return entry;
}

void place(MeshLayout& layout, const ModelEntry& model, const glm::mat4& matrix,
           const Surface& surface, float panel_height) {
    Box box;
    for (int corner = 0; corner < 8; ++corner) {
        const glm::bvec3 high_side(corner & 1, corner & 2, corner & 4);
        box.add(matrix * glm::vec4(glm::mix(model.box.low, model.box.high, high_side), 1));
    }
    const glm::mat4 rows = glm::transpose(matrix);
    layout.placings.push_back({{rows[0], rows[1], rows[2]},
                               box.cylinder(),
                               model.number,
                               surface_word(surface),
                               panel_height,
                               box.high.z - box.low.z});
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

void add_meshes(MeshLayout& layout, const Map& map, const MapArt& art) {
    std::map<std::string_view, ModelEntry> models;
    for (const auto& [name, model] : art.models) {
        models.emplace(name, add_model(layout, model.vertices));
    }
    for (const Mesh& mesh : map.meshes) {
        place(layout, models.at(mesh.model.name), matrix_of(mesh), mesh.surface, 0);
    }
}

/// One storey of the +x side of a cell whose middle is the origin.
std::vector<ModelVertex> panel_triangles() {
    std::vector<ModelVertex> triangles;
    for (const glm::vec2 uv : {glm::vec2{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
        triangles.push_back({{0.5F, uv.x - 0.5F, uv.y}, {1, 0, 0}, uv});
    }
    return triangles;
}

/// A panel for each storey of one side, from above whatever the neighbour hides.
void add_side(MeshLayout& layout, const ModelEntry& panel, const Grid& grid, Cell cell, Cell out) {
    const Tile& tile = grid.tile(cell);
    const Tile& neighbour = grid.tile(cell + out);
    const float hidden = neighbour.kind == TileKind::wall ? neighbour.height : 0;
    if (hidden >= tile.height) {
        return;
    }
    for (int storey = static_cast<int>(hidden); static_cast<float>(storey) < tile.height;
         ++storey) {
        const float height = std::min(tile.height - static_cast<float>(storey), 1.0F);
        const glm::mat4 matrix{{out, 0, 0},
                               {-out.y, out.x, 0, 0},
                               {0, 0, height, 0},
                               {glm::vec2(cell) + 0.5F, storey, 1}};
        place(layout, panel, matrix, storey_surface(tile, storey), height);
    }
}

void add_see_through_walls(MeshLayout& layout, const Grid& grid) {
    const ModelEntry panel = add_model(layout, panel_triangles());
    for (Cell cell{0, 0}; cell.x < grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < grid.size().y; ++cell.y) {
            if (grid.tile(cell).kind == TileKind::wall && grid.tile(cell).see_through) {
                for (const Cell out : {Cell{1, 0}, Cell{-1, 0}, Cell{0, 1}, Cell{0, -1}}) {
                    add_side(layout, panel, grid, cell, out);
                }
            }
        }
    }
}

/// Halves `members` across their longer extent until each part is small enough to be a group.
void add_groups(MeshLayout& layout, std::span<Placing> members) {
    constexpr std::size_t largest_group = 16;
    Box box;
    for (const Placing& member : members) {
        const glm::vec3 spread(member.bounds.radius, member.bounds.radius, 0);
        box.add(member.bounds.top - spread);
        box.add(member.bounds.top + spread);
    }
    if (members.size() <= largest_group) {
        const auto first = static_cast<int>(members.data() - layout.placings.data());
        layout.groups.push_back({box.cylinder(), first, first + static_cast<int>(members.size())});
        return;
    }
    const int axis = box.high.x - box.low.x > box.high.y - box.low.y ? 0 : 1;
    const std::size_t half = members.size() / 2;
    std::ranges::nth_element(members, members.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [axis](const Placing& member) { return member.bounds.top[axis]; });
    add_groups(layout, members.first(half));
    add_groups(layout, members.subspan(half));
}

/// Gives each model its own stretch of the list of visible meshes.
void reserve_instances(MeshLayout& layout) {
    std::vector<std::uint32_t> counts(layout.draws.size());
    for (const Placing& placing : layout.placings) {
        ++counts[placing.model];
    }
    for (std::size_t model = 1; model < counts.size(); ++model) {
        layout.draws[model].base_instance =
            layout.draws[model - 1].base_instance + counts[model - 1];
    }
}

} // namespace

MeshLayout lay_out_meshes(const Map& map, const MapArt& art) {
    MeshLayout layout;
    add_meshes(layout, map, art);
    add_see_through_walls(layout, map.grid);
    if (!layout.placings.empty()) {
        add_groups(layout, layout.placings);
    }
    reserve_instances(layout);
    return layout;
}

} // namespace raywire
