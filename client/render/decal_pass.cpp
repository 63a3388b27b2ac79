#include "client/render/decal_pass.hpp"

#include "client/render/blob_shadows.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

static_assert(sizeof(Decal) == attribute_bytes(4));

/// Seen from this far, a shadow is a pixel or two high. It fades out over the last few cells.
constexpr float farthest_shadow = 28;
constexpr float shadow_fade = 8;
constexpr std::size_t most_static_shadows = 512;
constexpr std::size_t usual_moving_decals = 1024;

gl::Program decal_program(const Features& features, bool for_marks) {
    return draw_program("decals/decal.vert", "decals/decal.frag",
                        features.defines() + Defines{{"MARKS", for_marks}});
}

float distance_from_eye(const Decal& decal, const FrameUniforms& frame) {
    return glm::distance(decal.centre, frame.eye);
}

bool is_in_frustum(const FrameUniforms& frame, const Decal& decal) {
    return is_in_frustum(frame, decal.centre, glm::length(decal.u + decal.v), frame.view_distance);
}

void add_shadow(std::vector<Decal>& visible, const Decal& shadow, const FrameUniforms& frame) {
    const float to_spare = farthest_shadow - distance_from_eye(shadow, frame);
    if (to_spare > 0 && is_in_frustum(frame, shadow)) {
        visible.emplace_back(shadow).opacity *= std::min(to_spare / shadow_fade, 1.0F);
    }
}

} // namespace

DecalPass::DecalPass(const Features& features)
    : shadow_program_(decal_program(features, false)),
      mark_program_(decal_program(features, true)) {
    read_attributes_from(vertices_, gl::scratch_buffer(sizeof(Decal)),
                         {GL_FLOAT, GL_FLOAT, GL_UNSIGNED_INT}, 1);
}

void DecalPass::show(const Scenery& scenery) {
    static_shadows_ = scenery.shadows;
    visible_.reserve(static_shadows_.size() + usual_moving_decals);
}

void DecalPass::add_static_shadows(const FrameUniforms& frame) {
    const auto first_from = [this](float x) {
        return std::ranges::lower_bound(static_shadows_, x, {},
                                        [](const Decal& shadow) { return shadow.centre.x; });
    };
    for (const Decal& shadow : std::span(first_from(frame.eye.x - farthest_shadow),
                                         first_from(frame.eye.x + farthest_shadow))) {
        add_shadow(visible_, shadow, frame);
    }
    if (visible_.size() > most_static_shadows) {
        std::ranges::nth_element(
            visible_, visible_.begin() + most_static_shadows, {},
            [&frame](const Decal& shadow) { return distance_from_eye(shadow, frame); });
        visible_.resize(most_static_shadows);
    }
}

void DecalPass::upload(const Scene& scene, const FrameUniforms& frame) {
    visible_.clear();
    add_static_shadows(frame);
    for (const MovingSprite& sprite : scene.sprites) {
        if (sprite.shadow > 0) {
            add_shadow(visible_, round_shadow({glm::vec2(sprite.centre), 0}, sprite.shadow), frame);
        }
    }
    shadow_count_ = static_cast<int>(visible_.size());
    std::ranges::copy_if(scene.marks, std::back_inserter(visible_),
                         [&frame](const Decal& mark) { return is_in_frustum(frame, mark); });
    glBindVertexArray(vertices_.name());
    base_instance_ = ring_.upload_vertices(sizeof(Decal), std::as_bytes(std::span(visible_)));
}

void DecalPass::draw() const {
    const auto draw_range = [this](const gl::Program& program, int first, int end) {
        if (first < end) {
            program.use();
            glDrawArraysInstancedBaseInstance(GL_TRIANGLE_STRIP, 0, 4, end - first,
                                              base_instance_ + first);
        }
    };
    glBindVertexArray(vertices_.name());
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_DST_COLOR, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    draw_range(shadow_program_, 0, shadow_count_);
    draw_range(mark_program_, shadow_count_, static_cast<int>(visible_.size()));
    glDisable(GL_BLEND);
}

} // namespace raywire
