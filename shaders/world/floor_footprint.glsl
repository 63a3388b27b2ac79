// A pixel's footprint on a floor or ceiling, which selects the mipmap level.
#include "common/frame.glsl"

// Along x and along y, for a pixel whose ray meets it at `depth`.
vec2 floor_footprint(vec3 ray, float depth) {
    vec2 along = abs(ray.xy) * (0.75 * inverse_slope(ray.z));
    // Positive floats are ordered as their bits are, and integers need no check for NaN.
    ivec2 larger = max(floatBitsToInt(along), floatBitsToInt(abs(frame.right)));
    return intBitsToFloat(larger) * (depth * frame.pixel);
}
