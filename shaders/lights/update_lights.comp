// Shadow map caching. One invocation for each visible light copies it into its row of the lights
// image, and lists it for light_shadows.comp if the map in that row is stale: if it was built for
// another place, or a door within reach has moved since.
#include "common/compute.glsl"
#include "common/faces.glsl"
#include "common/hash.glsl"
#include "culling/draw_command.glsl"
#include "culling/visibility_mask.glsl"
#include "lights/visible_light.glsl"

layout(std430, binding = BINDING_OBJECTS) restrict readonly buffer Lights {
    VisibleLight list[];
};
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict image2D lights;

float hash_of_doors(vec2 centre, float radius) {
    uint sum = 0u;
#if DOORS
    for (int index = 0; index < frame.open_doors; ++index) {
        OpenDoor door = open_doors[index];
        if (distance(vec2(door.cell >> 16, door.cell & 0xFFFF) + 0.5, centre) < radius + 1.0) {
            sum += hash(hash(uint(door.cell)) ^ floatBitsToUint(door.fraction));
        }
    }
#endif
    return float(sum >> 8);
}

void work_on(int slot) {
    if (slot >= int(commands[0].instance_count)) {
        return;
    }
    VisibleLight light = list[slot];
    // Where the image has no row for each of the map's lights, a row belongs to a place in the list.
    light.row = list.length() <= imageSize(lights).y ? light.row : slot;
    float doors = hash_of_doors(light.position.xy, light.position.w);
    if (imageLoad(lights, ivec2(LIGHT_POSITION, light.row)) != light.position ||
        imageLoad(lights, ivec2(LIGHT_POWER, light.row)).a != doors) {
        mark_visible(slot);
        visible[slot] = light;
    }
    imageStore(lights, ivec2(LIGHT_POSITION, light.row), light.position);
    imageStore(lights, ivec2(LIGHT_POWER, light.row), vec4(light.power, doors));
    imageStore(lights, ivec2(LIGHT_LIST, slot), vec4(light.position.xyw, light.row));
}
