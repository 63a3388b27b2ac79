// Light culling. One invocation a light keeps it if it is on and may reach something visible.
#include "common/compute.glsl"
#include "common/cells.glsl"
#include "culling/occlusion.glsl"
#include "lights/visible_light.glsl"
#include "culling/visibility_mask.glsl"

struct Light {
    vec3 position;
    float radius;
    vec3 power;
    float night_only;
};

layout(std430, binding = BINDING_OBJECTS) restrict readonly buffer Lights {
    Light lights[];
};
// The index of `lights[0]` among all lights: moving and static ones have separate dispatches.
layout(location = LOCATION_FIRST) uniform int first;

void work_on(int index) {
    Light light = lights[index];
    float strength = mix(1.0, frame.night, light.night_only);
    if (strength > 0.0 && may_be_visible(light.position + vec3(0, 0, light.radius), light.radius)) {
        mark_visible(first + index);
        visible[first + index] =
            VisibleLight(vec4(light.position, light.radius),
                         vec4(light.power * strength, under_roof(light.position)));
    }
}
