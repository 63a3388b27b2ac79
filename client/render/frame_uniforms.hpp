// The per-frame uniform block, which shaders/common/frame.glsl declares.
#pragma once

#include "client/render/cell_table.hpp"
#include "client/render/features.hpp"
#include "client/render/scene.hpp"

#include <cstddef>

namespace raywire {

/// The z of the sun's direction at which its whole disc is below the horizon.
inline constexpr float sun_has_set = -0.04F;

struct SkyUniforms {
    glm::vec3 sun_direction{};
    float cloud_drift = 0;
    glm::vec3 moon_direction{};
    float overcast = 0;
    Colour zenith{};
    float bodies_strength = 0; ///< The opacity of the sun, or of the moon and the stars.
    alignas(16) Colour horizon{};
    alignas(16) Colour sun_glow{};
    alignas(16) Colour tint{}; ///< The hour's tint on clouds and on a sky texture.
};
static_assert(offsetof(SkyUniforms, tint) == 80 && sizeof(SkyUniforms) == 96);

/// Laid out as std140. Rows count from the bottom. Light is linear; colours are gamma-encoded.
struct FrameUniforms {
    glm::vec3 eye{};
    float focal = 0;
    glm::vec2 forward{};
    glm::vec2 right{};
    glm::ivec2 size{};
    float horizon = 0;
    float pixel = 0;       ///< The size of a pixel at depth 1, which is 1 / `focal`.
    glm::vec2 first_ray{}; ///< The horizontal direction of the ray at the left edge,
    glm::vec2 ray_step{};  ///< and its change from one column to the next.

    glm::ivec2 grid_size{};
    int plane_rows = 0; ///< Of the cell table.
    float tallest = 0;
    std::uint32_t floor_surface = 0; ///< For a maze whose cells are all alike.
    std::uint32_t ceiling_surface = 0;
    std::uint32_t jamb_tile = 0;
    int open_doors = 0;

    Colour fog_colour{};
    float fog_start = 0;
    glm::vec3 ambient{};
    float view_distance = 0; ///< Nothing shows beyond this depth.
    glm::vec3 sky_light{};
    float night = 0; ///< The brightness of street lights and windows, in 0..1.
    /// Toward the directional light: the sun, or at night the moon.
    glm::vec3 sunlight_direction{0, 0, 1};
    float fog_rate = 0;
    glm::vec3 sunlight{};
    float snow_cover = 0;

    SkyUniforms sky;
};
static_assert(offsetof(FrameUniforms, grid_size) == 64);
static_assert(offsetof(FrameUniforms, fog_colour) == 96);
static_assert(offsetof(FrameUniforms, sky) == 176);

/// The members that are the same in every frame of a map.
FrameUniforms map_uniforms(const Map& map, const Features& features);

void set_grid(FrameUniforms& uniforms, const CellTable& cells);

/// The fog is drawn in to end at `sight`, if that is nearer.
void set_fog(FrameUniforms& uniforms, const std::optional<Fog>& fog, float sight);

void set_camera(FrameUniforms& uniforms, const Camera& camera, glm::ivec2 size);

/// Frustum culling on the ground plan: whether any of a circle may be in view, within `depth`.
bool is_in_frustum(const FrameUniforms& uniforms, glm::vec2 centre, float radius, float depth);

} // namespace raywire
