// Fog, and the haze that hides the edge of an endless map's loaded chunks.
#include "common/frame.glsl"

// Fog goes by depth. Haze goes by distance, so that it ends in a circle however wide the view.
// This is how much of either there is for each unit of depth, at a screen x.
float fog_stretch(float x) {
    return HAZE != 0 ? length(ray_through(x)) : 1.0;
}

// From this share of the view distance on, haze dissolves things into the sky. Fog alone would
// leave a tower's outline against the clouds, which would then pop.
const float dissolve_start = 0.85;

#if FRAGMENT_SHADER
// Screen-door transparency, with low-discrepancy noise.
bool dissolves(vec2 at, float depth) {
    float noise = fract(dot(at, vec2(0.7548777, 0.5698403)));
    float limit = mix(dissolve_start, 1.0, noise) * frame.view_distance;
    return HAZE != 0 && depth * fog_stretch(at.x) > limit;
}
#endif

// In 0..1.
float fog_at(float depth) {
    return FOG != 0 ? clamp((depth - frame.fog_start) * frame.fog_rate, 0.0, 1.0) : 0.0;
}

// The fog between the eye and a point: the share of the point's colour that comes through, and the
// colour that the fog adds.
struct Fog {
    float transmittance;
    vec3 inscatter;
};

Fog fog_before(float depth) {
#if FRAGMENT_SHADER
    depth *= fog_stretch(gl_FragCoord.x);
#endif
    return Fog(1.0 - fog_at(depth), frame.fog_colour * fog_at(depth));
}

vec3 fogged(vec3 colour, float depth) {
    Fog fog = fog_before(depth);
    return colour * fog.transmittance + fog.inscatter;
}
