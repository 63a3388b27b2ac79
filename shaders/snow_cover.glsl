// The snow that has settled on open ground.
#include "frame.glsl"
#include "material.glsl"

vec2 zigzag(vec2 x) {
    return abs(fract(x) - 0.5);
}

// It gathers in drifts, and in a picture's dark cracks, before it covers the rest.
void settle_snow(inout Material material, vec2 ground, float exposure) {
    vec2 waves = zigzag(ground * vec2(0.31, 0.43) + zigzag(ground.yx * vec2(0.57, 0.23)));
    float bareness = 0.55 * (waves.x + waves.y) + 0.45 * material.colour.g;
    float depth = clamp((frame.snow_cover * 1.34 - bareness) * 3.0, 0.0, 1.0) * exposure;
    vec3 snow = vec3(0.80, 0.83, 0.88) + 0.16 * material.colour.g;
    material.colour = mix(material.colour, snow, depth);
    material.mask = mix(material.mask, 0.1, depth);
}
