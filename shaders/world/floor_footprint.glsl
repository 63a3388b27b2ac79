// A pixel's footprint on a floor or ceiling, which selects the mipmap level.
#include "common/frame.glsl"

// Along x and along y, for a pixel whose ray meets it at `depth`.
vec2 floor_footprint(vec3 ray, float depth) {
    return max(abs(ray.xy) * (0.75 * inverse_slope(ray.z)), abs(frame.right)) *
           (depth * frame.pixel);
}
