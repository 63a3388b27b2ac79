#include "client/render/frame_uniforms.hpp"

#include "client/render/projection.hpp"
#include "client/render/surface_word.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {

FrameUniforms map_uniforms(const Map& map, const Features& features) {
    const Tile& ground = map.grid.tiles().front();
    return {.tallest = features.tallest,
            .floor_surface = surface_word(ground.floor),
            .ceiling_surface = surface_word(ground.ceiling.value_or(ground.floor))};
}

void set_grid(FrameUniforms& uniforms, const CellTable& cells) {
    uniforms.grid_size = cells.grid_size();
    uniforms.plane_rows = cells.plane_rows();
    uniforms.jamb_tile = cells.jamb_tile();
}

void set_fog(FrameUniforms& uniforms, const std::optional<Fog>& fog, float sight) {
    constexpr float beyond_any_map = 4000;
    constexpr float thinnest_fog_bank = 0.001F;
    const Fog own = fog.value_or(Fog{.end = beyond_any_map});
    const float end = std::min(own.end, std::max(sight, thinnest_fog_bank));
    uniforms.fog_start = end < own.end ? own.start * end / own.end : own.start;
    uniforms.view_distance = std::min(end, beyond_any_map);
    uniforms.fog_rate = 1 / std::max(end - uniforms.fog_start, thinnest_fog_bank);
}

void set_camera(FrameUniforms& uniforms, const Camera& camera, glm::ivec2 size) {
    const Lens lens(camera, size);
    uniforms.eye = {camera.position, std::clamp(camera.eye_height, 0.01F, 0.99F)};
    uniforms.focal = lens.focal;
    uniforms.pixel = 1 / lens.focal;
    uniforms.forward = camera.direction;
    uniforms.right = lens.right;
    uniforms.ray_step = lens.right * uniforms.pixel;
    uniforms.first_ray = camera.direction - uniforms.ray_step * (0.5F * static_cast<float>(size.x));
    uniforms.size = size;
    uniforms.horizon = static_cast<float>(size.y) - lens.horizon;
}

bool is_in_frustum(const FrameUniforms& uniforms, glm::vec2 centre, float radius, float depth) {
    const glm::vec2 offset = centre - glm::vec2(uniforms.eye);
    const float ahead = glm::dot(offset, uniforms.forward);
    const float slope = 0.5F * static_cast<float>(uniforms.size.x) * uniforms.pixel;
    return ahead > -radius && ahead < depth + radius &&
           std::abs(glm::dot(offset, uniforms.right)) <
               ahead * slope + radius * std::sqrt(1 + slope * slope);
}

} // namespace raywire
