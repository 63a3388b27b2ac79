// The snow that has settled on open ground.
#include "common/frame.glsl"
#include "common/material.glsl"

vec2 zigzag(vec2 x) {
    return abs(fract(x) - 0.5);
}

// In 0..1. It is lowest where the snow drifts.
float bareness_at(vec2 ground) {
    const vec4 frequencies = vec4(10.0, 13.0, 19.0, 7.0) / PATTERN_PERIOD;
    vec2 waves = zigzag(ground * frequencies.xy + zigzag(ground.yx * frequencies.zw));
    return waves.x + waves.y;
}

// Snow covers drifts and a texture's dark cracks first, and then the rest.
void settle_snow(inout Material material, float bareness, float exposure) {
    float grain = material.colour.r + material.colour.g;
    float depth = min(max((10.8 * frame.snow_cover - 4.5 * bareness) - 2.7 * grain, 0.0), exposure);
    vec3 snow = (vec3(0.74, 0.78, 0.85) + 0.14 * bareness) + 0.1 * grain;
    material.colour = mix(material.colour, snow, depth);
    material.mask = mix(material.mask, 0.1, depth);
}
