// How much of a floor or ceiling one pixel covers.
#include "frame.glsl"

// Along x and along y, for a pixel that sees it at `depth` from `rise` above or below.
vec2 level_footprint(vec2 direction, float depth, float rise) {
    return max(abs(frame.right), abs(direction) * (0.75 * depth / rise)) * (depth * frame.pixel);
}
