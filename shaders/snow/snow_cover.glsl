// The snow that has settled on open ground.
#include "common/frame.glsl"
#include "common/material.glsl"

vec2 zigzag(vec2 x) {
    return abs(fract(x) - 0.5);
}

// Snow covers drifts and a texture's dark cracks first, and then the rest.
void settle_snow(inout Material material, vec2 ground, float exposure) {
    const vec4 frequencies = vec4(10.0, 13.0, 19.0, 7.0) / PATTERN_PERIOD;
    vec2 waves = zigzag(ground * frequencies.xy + zigzag(ground.yx * frequencies.zw));
    float drift = waves.x + waves.y;
    float grain = material.colour.r + material.colour.g;
    float depth =
        clamp((frame.snow_cover * 1.2 - 0.5 * drift - 0.3 * grain) * 9.0, 0.0, 1.0) * exposure;
    vec3 snow = vec3(0.74, 0.78, 0.85) + (0.1 * grain + 0.14 * drift);
    material.colour = mix(material.colour, snow, depth);
    material.mask = mix(material.mask, 0.1, depth);
}
