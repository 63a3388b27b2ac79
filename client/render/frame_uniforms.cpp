#include "client/render/frame_uniforms.hpp"

#include "client/render/projection.hpp"
#include "client/render/surface_word.hpp"

#include <algorithm>

namespace raywire {

FrameUniforms map_uniforms(const Map& map, const Features& features, const CellTable& cells) {
    constexpr float beyond_any_map = 4000;
    constexpr float thinnest_fog_bank = 0.001F;
    const Tile& ground = map.grid.tiles().front();
    const Fog fog = map.fog.value_or(Fog{.end = beyond_any_map});
    return {.grid_size = cells.grid_size(),
            .plane_size = cells.plane_size(),
            .tallest = features.tallest,
            .floor_surface = surface_word(ground.floor),
            .ceiling_surface = surface_word(ground.ceiling.value_or(ground.floor)),
            .jamb_tile = cells.jamb_tile(),
            .fog_start = fog.start,
            .view_distance = std::min(fog.end, beyond_any_map),
            .fog_rate = 1 / std::max(fog.end - fog.start, thinnest_fog_bank)};
}

void set_camera(FrameUniforms& uniforms, const Camera& camera, glm::ivec2 size) {
    const Lens lens(camera, size);
    uniforms.eye = {camera.position, std::clamp(camera.eye_height, 0.01F, 0.99F)};
    uniforms.focal = lens.focal;
    uniforms.pixel = 1 / lens.focal;
    uniforms.forward = camera.direction;
    uniforms.right = lens.right;
    uniforms.size = size;
    uniforms.horizon = static_cast<float>(size.y) - lens.horizon;
}

} // namespace raywire
