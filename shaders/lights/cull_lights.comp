// Light culling. One invocation a light keeps it if it is on and may reach something visible.
#include "common/compute.glsl"
#include "culling/occlusion.glsl"
#include "lights/visible_light.glsl"
#include "culling/visibility_mask.glsl"

struct Light {
    vec3 position;
    float radius;
    vec3 power;
    uint night_only_and_flickers;
};

layout(std430, binding = BINDING_OBJECTS) restrict readonly buffer Lights {
    Light lights[];
};
// The index of `lights[0]` among all lights: moving and static ones have separate dispatches.
layout(location = LOCATION_FIRST) uniform int first;
// x goes from 0 to 1 in eight seconds. y is how far a flame's brightness strays.
layout(location = LOCATION_FLICKER) uniform vec2 flicker;

// In -1..1. It repeats with the pattern, so that it holds still when the origin moves.
float flame_noise(vec2 place) {
    vec3 phases = place * mat3x2(11.0, 7.0, 5.0, 13.0, 17.0, 3.0) / PATTERN_PERIOD;
    return dot(sin(2.0 * pi * (vec3(7.0, 19.0, 43.0) * flicker.x + phases)), vec3(0.4, 0.35, 0.25));
}

void work_on(int index) {
    Light light = lights[index];
    vec2 traits = unpackUnorm2x16(light.night_only_and_flickers);
    float strength = mix(1.0, frame.night, traits.x) *
                     (1.0 + traits.y * flicker.y * flame_noise(light.position.xy));
    if (strength > 0.0 && may_be_visible(light.position + vec3(0, 0, light.radius), light.radius)) {
        mark_visible(first + index);
        visible[first + index] =
            VisibleLight(vec4(light.position, light.radius), light.power * strength, first + index);
    }
}
