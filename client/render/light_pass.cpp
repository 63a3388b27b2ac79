#include "client/render/light_pass.hpp"

#include "client/gl/pass_timer.hpp"
#include "client/render/ambient_occlusion.hpp"
#include "shaders/common/shared.h"

#include <algorithm>

namespace raywire {
namespace {

constexpr int max_moving_lights = 512;
constexpr int max_visible_lights = 8192;

} // namespace

LightPass::Record::Record(const Light& light)
    : position(light.position), radius(light.radius),
      power(light.colour * light.colour * light.intensity), night_only(light.night_only ? 1 : 0) {}

LightPass::LightPass(const Features& features)
    : cull_lights_(compute_program("lights/cull_lights.comp", features.defines())),
      build_shadow_maps_(compute_program("lights/light_shadows.comp", features.defines())),
      fill_clusters_(compute_program("lights/light_clusters.comp", features.defines())),
      light_columns_(compute_program("lights/light_columns.comp", features.defines())),
      clusters_(GL_R32I, {CLUSTER_STRIPS * CLUSTER_SLICES, CLUSTER_LIGHTS + 1}) {
    moving_records_.reserve(max_moving_lights);
}

void LightPass::show(const Scenery& scenery) {
    static_count_ = static_cast<int>(scenery.lights.size());
    ambient_occlusion_ =
        ambient_occlusion_texture(scenery.cells.grid_size(), scenery.ambient_occlusion);
    // It grows in steps, so that new scenery seldom needs a new image.
    const int rows = std::min(max_moving_lights * (1 + ceil_div(static_count_, max_moving_lights)),
                              max_visible_lights);
    lights_image_.resize({LIGHT_POWER + 1, std::max(rows, lights_image_.size().y)});
    // An indirect dispatch reads a command's first three words as its work group counts.
    const auto light_count = static_cast<std::uint32_t>(max_moving_lights + static_count_);
    visible_.set_draws({{{SHADOW_ANGLES / WORK_GROUP_SIZE, light_count, 1}}});
    const std::vector<Record> records(scenery.lights.begin(), scenery.lights.end());
    static_records_ = gl::buffer_with(std::as_bytes(std::span(records)));
}

void LightPass::compute(std::span<const Light> moving_lights, glm::ivec2 size) {
    ambient_occlusion_.bind(TEXTURE_AMBIENT_OCCLUSION);
    cull(moving_lights);
    gl::end_pass("cull_lights");
    shadow_and_cluster();

    segments_.resize({size.x, ceil_div(size.y, SEGMENT_ROWS) + MAX_SPANS});
    segments_.bind_image(IMAGE_SEGMENTS, GL_WRITE_ONLY);
    dispatch(light_columns_, ceil_div(size.x, 2));
    segments_.bind_image(IMAGE_SEGMENTS);
    gl::end_pass("light_columns");
}

void LightPass::cull(std::span<const Light> moving_lights) {
    // Moving lights have the lowest indices, so they are the last to be dropped when a list is
    // full.
    visible_.begin();
    cull_lights_.use();
    if (!moving_lights.empty()) {
        moving_records_.clear();
        for (const Light& light :
             moving_lights.first(std::min<std::size_t>(moving_lights.size(), max_moving_lights))) {
            moving_records_.emplace_back(light);
        }
        moving_ring_.upload(GL_SHADER_STORAGE_BUFFER, BINDING_OBJECTS,
                            std::as_bytes(std::span(moving_records_)));
        glUniform1i(LOCATION_FIRST, 0);
        dispatch(cull_lights_, static_cast<int>(moving_records_.size()));
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
    }
    gl::bind_storage(BINDING_OBJECTS, static_records_);
    glUniform1i(LOCATION_FIRST, max_moving_lights);
    dispatch(cull_lights_, static_count_);
    visible_.compact();
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
}

void LightPass::shadow_and_cluster() {
    build_shadow_maps_.use();
    lights_image_.bind_image(IMAGE_LIGHTS, GL_WRITE_ONLY);
    visible_.bind_draws(GL_DISPATCH_INDIRECT_BUFFER);
    glDispatchComputeIndirect(0);
    gl::end_pass("light_shadows");

    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    lights_image_.bind_image(IMAGE_LIGHTS);
    clusters_.bind_image(IMAGE_CLUSTERS, GL_WRITE_ONLY);
    dispatch(fill_clusters_, clusters_.size().x);

    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    clusters_.bind_image(IMAGE_CLUSTERS);
    gl::end_pass("light_clusters");
}

} // namespace raywire
