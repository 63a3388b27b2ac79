// One invocation a light: keeps it if it is on and may reach something visible.
#include "compute.glsl"
#include "cells.glsl"
#include "occlusion.glsl"

struct Light {
    vec3 position;
    float radius;
    vec3 power;
    float night_only;
};

layout(std430, binding = BINDING_THINGS) restrict readonly buffer Lights {
    Light lights[];
};
// The dispatch that casts their shadows.
layout(std430, binding = BINDING_COMMANDS) restrict buffer Command {
    uint groups_a_light;
    uint visible_count;
};
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict writeonly image2D visible;

void work_on(int index) {
    Light light = lights[index];
    float strength = mix(1.0, frame.night, light.night_only);
    if (strength > 0.0 && may_be_visible(light.position + vec3(0, 0, light.radius), light.radius)) {
        int slot = int(atomicAdd(visible_count, 1u));
        if (slot < imageSize(visible).y) {
            imageStore(visible, ivec2(LIGHT_PLACE, slot), vec4(light.position, light.radius));
            imageStore(visible, ivec2(LIGHT_POWER, slot), vec4(light.power * strength, under_roof(light.position)));
        }
    }
}
