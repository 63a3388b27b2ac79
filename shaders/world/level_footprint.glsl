// How much of a floor or ceiling one pixel covers.
#include "common/frame.glsl"

// Along x and along y, for a pixel whose ray meets it at `depth`.
vec2 level_footprint(vec3 ray, float depth) {
    return max(abs(ray.xy) * (0.75 * flatness(ray.z)), abs(frame.right)) * (depth * frame.pixel);
}
