#include "client/render/snow_pass.hpp"

#include "shaders/common/shared.h"

#include <glm/common.hpp>

#include <bitset>
#include <cmath>

namespace raywire {
namespace {

constexpr int tile_count = SNOW_BOX_SIDE * SNOW_BOX_SIDE;

struct TileList {
    std::array<GLuint, tile_count / 4> packed{};
    int count = 0;
};

/// Frustum culling of the box's tiles. `drift` is how far the wind has moved them, in cells.
TileList tiles_in_view(const FrameUniforms& frame, glm::vec2 drift) {
    constexpr int half_side = SNOW_BOX_SIDE / 2;
    constexpr float radius = 1.05F; // A flake also swings a little out of its tile.
    const glm::vec2 eye = glm::vec2(frame.eye) - drift;
    const Cell home(glm::floor(eye));
    // One at the edge of the box shows on both sides of it.
    std::bitset<tile_count> listed;
    TileList tiles;
    for (Cell step(-half_side - 1); step.x <= half_side; ++step.x) {
        for (step.y = -half_side - 1; step.y <= half_side; ++step.y) {
            const Cell tile = (home + step) & (SNOW_BOX_SIDE - 1);
            const auto number = static_cast<GLuint>(tile.x * SNOW_BOX_SIDE + tile.y);
            const glm::vec2 centre = glm::vec2(home + step) + 0.5F + drift;
            if (!listed[number] && is_in_frustum(frame, centre, radius, half_side)) {
                listed.set(number);
                tiles.packed.at(tiles.count / 4) |= number << (8 * (tiles.count % 4));
                ++tiles.count;
            }
        }
    }
    return tiles;
}

} // namespace

SnowPass::SnowPass(const Features& features)
    : simulate_(compute_program("snow/simulate_snow.comp", features.defines())),
      program_(draw_program("snow/snow.vert", "snow/snow.frag", features.defines())),
      visible_(2, DrawnAs::vertex) {
    visible_.set_draws({{{.instance_count = flake_count}}});
    read_attributes_from(vertices_, visible_.records(), {GL_FLOAT, GL_FLOAT}, 0);
}

void SnowPass::compute(const Scene& scene, const FrameUniforms& frame) {
    const Weather& weather = scene.climate.weather;
    const double seconds = scene.seconds;
    wind_offset_ += glm::dvec2(weather.wind) * (seconds - std::exchange(seconds_, seconds));
    const auto flakes_per_tile = static_cast<int>(
        std::ceil(glm::clamp(weather.snow, 0.0F, 1.0F) * flake_count / tile_count));
    is_falling_ = flakes_per_tile > 0;
    if (!is_falling_) {
        return;
    }
    // Flakes fall at four to seven times this speed. Only the fractional parts go to the GPU, where
    // a float would run out of precision after a few hours.
    constexpr double unit_speed = 0.11;
    const glm::vec3 drift = glm::fract(
        glm::dvec3(wind_offset_ / double{SNOW_BOX_SIDE}, seconds * unit_speed / SNOW_BOX_HEIGHT));
    simulate_.use();
    glUniform3f(LOCATION_DRIFT, drift.x, drift.y, drift.z);
    const TileList tiles = tiles_in_view(frame, glm::vec2(drift) * float{SNOW_BOX_SIDE});
    glUniform1i(LOCATION_FLAKES_PER_TILE, flakes_per_tile);
    glUniform1uiv(LOCATION_TILES, tile_count / 4, tiles.packed.data());
    visible_.begin();
    dispatch(simulate_, tiles.count * flakes_per_tile);
    visible_.compact();
}

void SnowPass::draw() const {
    if (!is_falling_) {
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
