#include "client/render/light_pass.hpp"

#include "client/gl/context.hpp"
#include "client/gl/pass_timer.hpp"
#include "client/render/ambient_occlusion.hpp"
#include "shaders/common/shared.h"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr int max_moving_lights = 512;
constexpr int max_visible_lights = 8192;
/// A GPU needs tens of thousands of short invocations to fill itself. llvmpipe has a thread for
/// each core, and would only pay for the sample that starts each band.
constexpr int band_rows_on_a_gpu = 32;
constexpr int band_rows_on_llvmpipe = 256;
constexpr double flicker_seconds = 8;
constexpr float flicker_depth = 0.2F;

} // namespace

LightPass::Record::Record(const Light& light, bool is_flame)
    : position(light.position), radius(light.radius),
      power(light.colour * light.colour * light.intensity),
      night_only(light.night_only ? 0xFFFF : 0), flickers(is_flame ? 0xFFFF : 0) {}

LightPass::LightPass(const Features& features)
    : band_rows_(gl::is_llvmpipe() ? band_rows_on_llvmpipe : band_rows_on_a_gpu),
      cull_lights_(compute_program("lights/cull_lights.comp", features.defines())),
      update_lights_(compute_program("lights/update_lights.comp", features.defines())),
      build_shadow_maps_(compute_program("lights/light_shadows.comp", features.defines())),
      fill_clusters_(compute_program("lights/light_clusters.comp", features.defines())),
      light_columns_(
          compute_program("lights/light_columns.comp",
                          features.defines() + Defines{{"LIGHT_BAND_ROWS", band_rows_}})),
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
    lights_image_.resize({LIGHT_LIST + 1, std::max(rows, lights_image_.size().y)});
    // No light has this place and radius, so every shadow map is stale.
    const std::vector<glm::vec4> nowhere(lights_image_.size().y, glm::vec4(-1));
    glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
    lights_image_.fill_column(LIGHT_POSITION, GL_RGBA, GL_FLOAT, nowhere.data());

    // An indirect dispatch reads a command's first three words as its work group counts.
    const auto light_count = static_cast<std::uint32_t>(max_moving_lights + static_count_);
    const DrawCommand all{SHADOW_ANGLES / WORK_GROUP_SIZE, light_count, 1};
    visible_.set_draws({&all, 1});
    stale_.set_draws({&all, 1});

    std::vector<Record> records;
    records.reserve(scenery.lights.size());
    for (const Light& light : scenery.lights) {
        records.emplace_back(light, scenery.flames[records.size()]);
    }
    static_records_ = gl::buffer_with(std::as_bytes(std::span(records)));
}

void LightPass::compute(const Scene& scene, glm::ivec2 size) {
    ambient_occlusion_.bind(TEXTURE_AMBIENT_OCCLUSION);
    cull_lights_.use();
    glUniform2f(LOCATION_FLICKER, static_cast<float>(glm::fract(scene.seconds / flicker_seconds)),
                flicker_depth * scene.flicker);
    cull(scene.lights);
    gl::end_pass("cull_lights");
    cluster();
    gl::end_pass("light_clusters");
    build_stale_shadow_maps();
    gl::end_pass("light_shadows");

    segments_.resize({size.x, ceil_div(size.y, SEGMENT_ROWS) + MAX_SPANS});
    segments_.bind_image(IMAGE_SEGMENTS, GL_WRITE_ONLY);
    dispatch(light_columns_, ceil_div(size.x, 2) * ceil_div(size.y, band_rows_));
    segments_.bind_image(IMAGE_SEGMENTS);
    gl::end_pass("light_columns");
}

void LightPass::cull(std::span<const Light> moving_lights) {
    // Moving lights have the lowest indices, so they are the last to be dropped when a list is
    // full.
    visible_.begin();
    if (!moving_lights.empty()) {
        moving_records_.clear();
        for (const Light& light :
             moving_lights.first(std::min<std::size_t>(moving_lights.size(), max_moving_lights))) {
            moving_records_.emplace_back(light, false);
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
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
}

void LightPass::cluster() {
    stale_.begin();
    gl::bind_storage(BINDING_OBJECTS, visible_.records());
    lights_image_.bind_image(IMAGE_LIGHTS, GL_READ_WRITE);
    dispatch(update_lights_, std::min(max_moving_lights + static_count_, lights_image_.size().y));

    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    lights_image_.bind_image(IMAGE_LIGHTS);
    clusters_.bind_image(IMAGE_CLUSTERS, GL_WRITE_ONLY);
    dispatch(fill_clusters_, clusters_.size().x);
    clusters_.bind_image(IMAGE_CLUSTERS);
}

void LightPass::build_stale_shadow_maps() {
    stale_.compact();
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT |
                    GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    build_shadow_maps_.use();
    lights_image_.bind_image(IMAGE_LIGHTS, GL_WRITE_ONLY);
    stale_.bind_draws(GL_DISPATCH_INDIRECT_BUFFER);
    glDispatchComputeIndirect(0);

    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    lights_image_.bind_image(IMAGE_LIGHTS);
}

} // namespace raywire
