#include "client/render/snow_pass.hpp"

#include "shaders/common/shared.h"

#include <glm/common.hpp>

namespace raywire {

SnowPass::SnowPass(const Features& features)
    : simulate_(compute_program("snow/simulate_snow.comp", features.defines())),
      program_(draw_program("snow/snow.vert", "snow/snow.frag", features.defines())),
      visible_(2, DrawnAs::vertex) {
    visible_.set_draws({{{.instance_count = flake_count}}});
    read_attributes_from(vertices_, visible_.records(), {GL_FLOAT, GL_FLOAT}, 0);
}

void SnowPass::compute(const Weather& weather, double seconds) {
    wind_offset_ += glm::dvec2(weather.wind) * (seconds - std::exchange(seconds_, seconds));
    falling_ = static_cast<int>(glm::clamp(weather.snow, 0.0F, 1.0F) * flake_count);
    if (falling_ == 0) {
        return;
    }
    // Flakes fall at four to seven times this speed. Only the fractional parts go to the GPU, where
    // a float would run out of precision after a few hours.
    constexpr double unit_speed = 0.11;
    const glm::vec3 drift = glm::fract(
        glm::dvec3(wind_offset_ / double{SNOW_BOX_SIDE}, seconds * unit_speed / SNOW_BOX_HEIGHT));
    simulate_.use();
    glUniform3f(LOCATION_DRIFT, drift.x, drift.y, drift.z);
    visible_.begin();
    dispatch(simulate_, falling_);
    visible_.compact();
}

void SnowPass::draw() const {
    if (falling_ == 0) {
        return;
    }
    program_.use();
    visible_.bind_draws(GL_DRAW_INDIRECT_BUFFER);
    glBindVertexArray(vertices_.name());
    glEnable(GL_PROGRAM_POINT_SIZE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    glDepthMask(GL_FALSE);
    glDrawArraysIndirect(GL_POINTS, nullptr);
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
}

} // namespace raywire
