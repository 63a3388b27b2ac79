// The day-night cycle: the light and the sky's colours at each hour and in each weather.
#pragma once

#include "client/render/frame_uniforms.hpp"

#include <optional>

namespace raywire {

/// A unit vector. The sun rises toward +y and leans toward +x, by 30 degrees at noon. The moon is
/// where the sun was twelve hours earlier.
glm::vec3 sun_direction(float hour);

class Atmosphere {
public:
    explicit Atmosphere(const Map& map);

    /// Sets the members that depend on the hour and the weather.
    void apply(FrameUniforms& uniforms, const Climate& climate) const;

private:
    void apply_day(FrameUniforms& uniforms, const Climate& climate) const;

    GradientSky gradient_; ///< At noon under a clear sky, as is the fog's colour.
    Colour fog_colour_;
    Colour ambient_;
    bool has_day_;
};

} // namespace raywire
