#include "common/world/mesh_colliders.hpp"

#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace raywire {
namespace {

/// A model's ground plan, as half of its extent toward its front and to its side.
struct Footprint {
    std::string_view model;
    glm::vec2 half_size;
};

constexpr auto footprints = std::to_array<Footprint>({
    {"street-lamp", {0.07F, 0.07F}},
    {"bench", {0.14F, 0.4F}},
    {"pine", {0.12F, 0.12F}},
    {"obelisk", {0.38F, 0.38F}},
    {"car", {0.75F, 0.33F}},
    {"table", {0.2F, 0.43F}},
    {"sofa", {0.2F, 0.45F}},
    {"counter", {0.25F, 0.5F}},
    {"desk", {0.35F, 0.4F}},
    {"stall", {0.45F, 0.92F}},
    {"statue", {0.5F, 0.5F}},
});

/// A body meets only so many obstacles in a step.
constexpr int most_in_a_row = 8;

} // namespace

bool has_collider(const Asset& model) {
    return model.origin == Asset::Origin::built_in &&
           std::ranges::count(footprints, model.name, &Footprint::model) > 0;
}

std::vector<Sprite> colliders_of(const Mesh& mesh) {
    if (!mesh.solid || !has_collider(mesh.model)) {
        return {};
    }
    const glm::vec2 half =
        std::ranges::find(footprints, mesh.model.name, &Footprint::model)->half_size *
        glm::vec2(mesh.scale);
    const float radius = std::clamp(std::min(half.x, half.y), 0.0625F, 0.5F);
    const float reach = std::max(std::max(half.x, half.y) - radius, 0.0F);
    const float angle = glm::radians(mesh.rotation_degrees.z + (half.y > half.x ? 90.0F : 0.0F));
    // They overlap by half, so that a body slides along the row.
    const int gaps = std::min(static_cast<int>(std::ceil(2 * reach / radius)), most_in_a_row - 1);
    std::vector<Sprite> colliders;
    for (int index = 0; index <= gaps; ++index) {
        const float along =
            gaps > 0
                ? std::lerp(-reach, reach, static_cast<float>(index) / static_cast<float>(gaps))
                : 0;
        const glm::vec2 place =
            glm::vec2(mesh.position) + along * glm::vec2(std::cos(angle), std::sin(angle));
        // Rounded, to be short in the map's text.
        colliders.push_back({.position = glm::round(place * 64.0F) / 64.0F,
                             .u_div = std::round(25 / radius) / 100,
                             .v_div = 10'000,
                             .v_move = -100'000,
                             .solid = true});
    }
    return colliders;
}

Map with_colliders_as_sprites(Map map) {
    for (Mesh& mesh : map.meshes) {
        std::ranges::copy(colliders_of(mesh), std::back_inserter(map.sprites));
        mesh.solid = false;
    }
    return map;
}

} // namespace raywire
