#include "client/render/blob_shadows.hpp"

#include "client/render/features.hpp"

#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>
#include <glm/packing.hpp>

#include <algorithm>
#include <utility>

namespace raywire {
namespace {

constexpr float darkness = 0.6F;
/// What is higher above the ground than this hangs, and has no shadow.
constexpr float highest_foot = 0.15F;
/// A thing that is flatter is part of the floor, and one that is wider is part of the building.
constexpr float least_height = 0.08F;
constexpr float greatest_radius = 3;

/// The floor, or the top of a low wall.
float ground_at(const Grid& grid, glm::vec2 place) {
    const Tile& tile = grid.tile(Cell(glm::floor(place)));
    return is_opaque_wall(tile) ? tile.height : 0;
}

bool stands_on(float ground, float bottom, float top) {
    return ground < 1 && bottom < ground + highest_foot && top > ground + least_height;
}

/// A shadow's edge is soft, so it reaches past what casts it.
float with_penumbra(float radius) {
    return 1.25F * radius + 0.1F;
}

std::optional<Decal> shadow_of(const Sprite& sprite, std::uint32_t opaque_bounds,
                               const Grid& grid) {
    const glm::vec4 bounds = glm::unpackUnorm4x8(opaque_bounds) - 0.5F;
    const float middle = 0.5F + sprite.v_move / 1000;
    const float radius = (bounds.z - bounds.x) / 2 / sprite.u_div;
    const float ground = ground_at(grid, sprite.position);
    if (radius > greatest_radius ||
        !stands_on(ground, middle + bounds.y / sprite.v_div, middle + bounds.w / sprite.v_div)) {
        return std::nullopt;
    }
    return round_shadow({sprite.position, ground}, with_penumbra(radius));
}

std::optional<Decal> shadow_of(const Mesh& mesh, const MeshModels::Model& model, const Grid& grid) {
    const glm::mat4 matrix = matrix_of(mesh);
    const glm::vec3 half = (model.base.high - model.base.low) / 2.0F;
    const glm::vec2 centre = matrix * glm::vec4(model.base.low + half, 1);
    const glm::vec2 radii = glm::vec2(half.x, half.z) * glm::vec2(mesh.scale);
    const float ground = ground_at(grid, centre);
    const bool is_upright = mesh.rotation_degrees.x == 0 && mesh.rotation_degrees.y == 0;
    if (!is_upright || std::max(radii.x, radii.y) > greatest_radius ||
        !stands_on(ground, mesh.position.z + model.box.low.y * mesh.scale.z,
                   mesh.position.z + model.box.high.y * mesh.scale.z)) {
        return std::nullopt;
    }
    return Decal{.centre = {centre, ground},
                 .opacity = darkness,
                 .u = glm::normalize(glm::vec3(matrix[0])) * with_penumbra(radii.x),
                 .v = glm::normalize(glm::vec3(matrix[2])) * with_penumbra(radii.y)};
}

/// Keeps the largest shadow of each small square of the ground. A heap of them would be a black
/// hole, and would be drawn many times over.
void thin_out(std::vector<Decal>& shadows) {
    constexpr float squares_in_a_cell = 4;
    const auto square_of = [](const Decal& shadow) {
        const glm::vec3 square = glm::floor(shadow.centre * squares_in_a_cell);
        return std::pair(square.x, square.y);
    };
    std::ranges::stable_sort(shadows, {}, [&](const Decal& shadow) {
        return std::pair(square_of(shadow), -glm::length(shadow.u + shadow.v));
    });
    const auto share_a_square = [&](const Decal& a, const Decal& b) {
        return square_of(a) == square_of(b);
    };
    shadows.erase(std::unique(shadows.begin(), shadows.end(), share_a_square), shadows.end());
}

} // namespace

Decal round_shadow(glm::vec3 centre, float radius) {
    return {.centre = centre, .opacity = darkness, .u = {radius, 0, 0}, .v = {0, radius, 0}};
}

std::vector<Decal> blob_shadows(const Map& map, std::span<const std::uint32_t> opaque_bounds,
                                const MeshModels& models) {
    std::vector<Decal> shadows;
    const auto add = [&shadows](const std::optional<Decal>& shadow) {
        if (shadow) {
            shadows.push_back(*shadow);
        }
    };
    for (const Sprite& sprite : map.sprites) {
        add(shadow_of(sprite, opaque_bounds[static_cast<std::size_t>(sprite.texture)], map.grid));
    }
    for (const Mesh& mesh : map.meshes) {
        add(shadow_of(mesh, models.by_name.at({mesh.model.name, mesh.materials}), map.grid));
    }
    thin_out(shadows);
    std::ranges::stable_sort(shadows, {}, [](const Decal& shadow) { return shadow.centre.x; });
    return shadows;
}

} // namespace raywire
