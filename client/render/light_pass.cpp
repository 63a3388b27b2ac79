#include "client/render/light_pass.hpp"

#include "client/render/ambient_occlusion.hpp"
#include "shaders/common/shared.h"

#include <algorithm>

namespace raywire {
namespace {

constexpr int room_for_moving_lights = 512;
constexpr int most_lights_in_view = 8192;

} // namespace

LightPass::Record::Record(const Light& light)
    : position(light.position), radius(light.radius),
      power(light.colour * light.colour * light.intensity), night_only(light.night_only ? 1 : 0) {}

LightPass::LightPass(const Map& map, const Features& features)
    : lightcast_(compute_program("lights/lightcast.comp", features.defines())),
      cast_shadows_(compute_program("lights/light_shadows.comp", features.defines())),
      fill_clusters_(compute_program("lights/light_clusters.comp", features.defines())),
      light_columns_(compute_program("lights/light_columns.comp", features.defines())),
      fixed_count_(static_cast<int>(map.lights.size())),
      ambient_occlusion_(ambient_occlusion_texture(map.grid)),
      visible_(GL_RGBA32F, {LIGHT_POWER + 1,
                            std::min(fixed_count_ + room_for_moving_lights, most_lights_in_view)}),
      clusters_(GL_R32I, {CLUSTER_STRIPS * CLUSTER_SLICES, CLUSTER_LIGHTS + 1}) {
    // As a dispatch, these are its three sizes.
    const auto light_count = static_cast<std::uint32_t>(room_for_moving_lights + fixed_count_);
    kept_.set_draws({{{SHADOW_ANGLES / WORK_GROUP_SIZE, light_count, 1}}});
    const std::vector<Record> records(map.lights.begin(), map.lights.end());
    fixed_records_ = gl::buffer_with(std::as_bytes(std::span(records)));
    moving_records_.reserve(room_for_moving_lights);
}

void LightPass::cast(std::span<const Light> moving_lights, glm::ivec2 size) {
    ambient_occlusion_.bind(TEXTURE_AMBIENT_OCCLUSION);
    cull(moving_lights);
    shadow_and_cluster();

    segments_.resize({size.x, parts_to_hold(size.y, SEGMENT_ROWS) + MAX_SPANS});
    segments_.bind_image(IMAGE_SEGMENTS, GL_WRITE_ONLY);
    dispatch(light_columns_, parts_to_hold(size.x, 2));
    segments_.bind_image(IMAGE_SEGMENTS);
}

void LightPass::cull(std::span<const Light> moving_lights) {
    // Moving lights have the lowest numbers, so that they are the last to be left out of a crowd.
    kept_.begin();
    lightcast_.use();
    if (!moving_lights.empty()) {
        moving_records_.clear();
        for (const Light& light : moving_lights.first(
                 std::min<std::size_t>(moving_lights.size(), room_for_moving_lights))) {
            moving_records_.emplace_back(light);
        }
        moving_ring_.send(GL_SHADER_STORAGE_BUFFER, BINDING_THINGS,
                          std::as_bytes(std::span(moving_records_)));
        glUniform1i(LOCATION_FIRST, 0);
        dispatch(lightcast_, static_cast<int>(moving_records_.size()));
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
    }
    gl::bind_storage(BINDING_THINGS, fixed_records_);
    glUniform1i(LOCATION_FIRST, room_for_moving_lights);
    dispatch(lightcast_, fixed_count_);
    kept_.compact();
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
}

void LightPass::shadow_and_cluster() {
    cast_shadows_.use();
    visible_.bind_image(IMAGE_LIGHTS, GL_WRITE_ONLY);
    kept_.bind_draws(GL_DISPATCH_INDIRECT_BUFFER);
    glDispatchComputeIndirect(0);

    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    visible_.bind_image(IMAGE_LIGHTS);
    clusters_.bind_image(IMAGE_CLUSTERS, GL_WRITE_ONLY);
    dispatch(fill_clusters_, clusters_.size().x);

    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    clusters_.bind_image(IMAGE_CLUSTERS);
}

} // namespace raywire
