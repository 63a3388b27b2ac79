#include "client/render/atmosphere.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace raywire {
namespace {

/// The colours for one height of the sun. The first three multiply the map's own.
struct SkyKeyframe {
    float sun_height;
    Colour zenith;
    Colour horizon;
    Colour tint;
    Colour sun_glow;
    Colour sky_light;
    Colour sunlight;
};

// clang-format off
constexpr std::array<SkyKeyframe, 5> sky_keyframes{{
    // Night, twilight, sunrise, the golden hour and day.
    {-0.28F, {0.07F, 0.07F, 0.10F}, {0.11F, 0.13F, 0.21F}, {0.13F, 0.15F, 0.24F},
             {0.00F, 0.00F, 0.00F}, {0.17F, 0.20F, 0.31F}, {0.20F, 0.24F, 0.34F}},
    {-0.10F, {0.30F, 0.24F, 0.34F}, {0.52F, 0.32F, 0.40F}, {0.38F, 0.29F, 0.42F},
             {0.35F, 0.10F, 0.03F}, {0.32F, 0.30F, 0.44F}, {0.08F, 0.10F, 0.15F}},
    { 0.00F, {0.75F, 0.55F, 0.60F}, {1.20F, 0.66F, 0.48F}, {0.85F, 0.56F, 0.52F},
             {0.65F, 0.28F, 0.05F}, {0.52F, 0.45F, 0.54F}, {0.00F, 0.00F, 0.00F}},
    { 0.14F, {0.95F, 0.82F, 0.85F}, {1.20F, 0.90F, 0.72F}, {1.00F, 0.84F, 0.72F},
             {0.55F, 0.36F, 0.12F}, {0.58F, 0.56F, 0.65F}, {1.20F, 0.85F, 0.48F}},
    { 0.50F, {1.00F, 1.00F, 1.00F}, {1.00F, 1.00F, 1.00F}, {1.00F, 1.00F, 1.00F},
             {0.36F, 0.32F, 0.22F}, {0.62F, 0.67F, 0.78F}, {1.05F, 0.97F, 0.80F}},
}};
// clang-format on

SkyKeyframe sky_colours_at(float sun_height) {
    const auto* const above =
        std::find_if(sky_keyframes.begin() + 1, sky_keyframes.end() - 1,
                     [=](const SkyKeyframe& colours) { return colours.sun_height > sun_height; });
    const SkyKeyframe& low = *(above - 1);
    const SkyKeyframe& high = *above;
    const float part =
        std::clamp((sun_height - low.sun_height) / (high.sun_height - low.sun_height), 0.0F, 1.0F);
    const auto blend = [&](Colour SkyKeyframe::*colour) {
        return glm::mix(low.*colour, high.*colour, part);
    };
    return {sun_height,
            blend(&SkyKeyframe::zenith),
            blend(&SkyKeyframe::horizon),
            blend(&SkyKeyframe::tint),
            blend(&SkyKeyframe::sun_glow),
            blend(&SkyKeyframe::sky_light),
            blend(&SkyKeyframe::sunlight)};
}

glm::vec3 linear(Colour colour) {
    return colour * colour;
}

Colour default_ambient(const Map& map) {
    return Colour(map.day ? 0.12F : 0.25F);
}

} // namespace

glm::vec3 sun_direction(float hour) {
    constexpr float lean = std::numbers::pi_v<float> / 6;
    const float angle = (hour - 6) / 12 * std::numbers::pi_v<float>;
    return {std::sin(angle) * std::sin(lean), std::cos(angle), std::sin(angle) * std::cos(lean)};
}

Atmosphere::Atmosphere(const Map& map)
    : gradient_(std::holds_alternative<GradientSky>(map.sky) ? std::get<GradientSky>(map.sky)
                                                             : GradientSky{}),
      fog_colour_(map.fog.value_or(Fog{}).colour),
      ambient_(map.ambient.value_or(default_ambient(map))), has_day_(map.day.has_value()) {}

void Atmosphere::apply(FrameUniforms& uniforms, const Climate& climate) const {
    uniforms.ambient = linear(ambient_);
    uniforms.snow_cover = climate.weather.cover;
    uniforms.sky.zenith = gradient_.zenith;
    uniforms.sky.horizon = gradient_.horizon;
    uniforms.fog_colour = fog_colour_;
    uniforms.sky.tint = Colour(1);
    uniforms.night = 1; // With no day to switch them off, lamps and windows are always on.
    if (has_day_) {
        apply_day(uniforms, climate);
    }
}

void Atmosphere::apply_day(FrameUniforms& uniforms, const Climate& climate) const {
    const float hour = climate.day.hour;
    uniforms.night = 1 - daylight(hour);
    uniforms.sky.sun_direction = sun_direction(hour);
    uniforms.sky.moon_direction = sun_direction(hour + 12);
    uniforms.sky.overcast = climate.weather.snow;
    uniforms.sky.cloud_drift = hour / 6; // A whole number of texture repeats a day.

    const SkyKeyframe colours = sky_colours_at(uniforms.sky.sun_direction.z);
    const float clearness = 1 - 0.7F * uniforms.sky.overcast;
    const float past_sunset = sun_has_set - uniforms.sky.sun_direction.z;
    uniforms.sky.bodies_strength = std::clamp(2 - 2.5F * uniforms.sky.overcast, 0.0F, 1.0F) *
                                   (past_sunset > 0 ? std::min(8 * past_sunset, 1.0F) : 1);
    uniforms.sky.zenith *= colours.zenith;
    uniforms.sky.horizon *= colours.horizon;
    uniforms.fog_colour *= colours.horizon;
    uniforms.sky.tint = colours.tint * (1 - 0.2F * uniforms.sky.overcast);
    uniforms.sky.sun_glow = colours.sun_glow * clearness;
    uniforms.sky_light = linear(colours.sky_light);
    uniforms.sunlight = linear(colours.sunlight) * clearness;

    // A horizontal light would cast infinitely long shadows.
    constexpr float lowest_elevation = 0.1F;
    const glm::vec3 body = uniforms.sky.sun_direction.z >= 0 ? uniforms.sky.sun_direction
                                                             : uniforms.sky.moon_direction;
    uniforms.sunlight_direction =
        glm::normalize(glm::vec3(body.x, body.y, std::max(body.z, lowest_elevation)));
}

} // namespace raywire
