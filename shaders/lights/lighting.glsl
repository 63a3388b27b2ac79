// The light that falls on a point: from all around, from the sun or moon, and from point lights.
#include "lights/clusters.glsl"
#include "lights/reflection.glsl"
#include "lights/shadow_angle.glsl"
#include "lights/sun_shadow.glsl"

layout(binding = TEXTURE_AMBIENT_OCCLUSION) uniform sampler2D ambient_occlusion;
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict readonly image2D lights;
layout(binding = IMAGE_CLUSTERS, r32i) uniform restrict readonly iimage2D clusters;

struct Receiver {
    vec3 point;
    vec3 normal;
    float roundness;
    int cluster;
    bool in_beam;
};

// For a point that is not tied to a pixel.
int cluster_around(vec3 point) {
    vec3 view = to_view(point);
    view.z = max(view.z, near_plane);
    return cluster_at(to_screen(view).x, view.z);
}

float clears(vec4 obstacles, float range, float rise) {
    const float slack = 0.02;
    bool first = range > obstacles.x + slack && rise < obstacles.y * range;
    bool second = range > obstacles.z + slack && rise < obstacles.w * range;
    return first || second ? 0.0 : 1.0;
}

// How much of a light gets past the walls to a receiver at `offset` from it.
float unblocked(int slot, vec3 offset, vec2 normal) {
    // Standing off by the gap between two directions keeps a wall from shadowing itself.
    vec2 ground = offset.xy + normal * ((abs(offset.x) + abs(offset.y)) * (9.0 / SHADOW_ANGLES));
    float range = length(ground);
    float angle = diamond_angle(ground) * (SHADOW_ANGLES / 4);
    ivec2 pair = (int(angle) + ivec2(0, 1)) & (SHADOW_ANGLES - 1);
    return mix(clears(imageLoad(lights, ivec2(pair.x, slot)), range, offset.z),
               clears(imageLoad(lights, ivec2(pair.y, slot)), range, offset.z), fract(angle));
}

vec4 point_lights(Receiver receiver, vec3 to_eye, bool indoors) {
    vec4 sum = vec4(0.0);
    int listed = imageLoad(clusters, ivec2(receiver.cluster, 0)).x;
    int entry = 0;
    while (entry < listed) {
        // A short loop passes over the lights that are too far, behind, or above the roof. It must
        // count before it loads: llvmpipe 22 spoils what a loop has derived from an older count.
        int slot;
        vec4 light;
        vec3 offset;
        bool reaches;
        do {
            slot = imageLoad(clusters, ivec2(receiver.cluster, ++entry)).x;
            light = imageLoad(lights, ivec2(LIGHT_PLACE, slot));
            offset = receiver.point - light.xyz;
            reaches = dot(offset, offset) < light.w * light.w && !(indoors && light.z > 1.0) &&
                      (receiver.roundness > 0.0 || dot(offset, receiver.normal) < 0.0);
        } while (entry < listed && !reaches);

        float squared = dot(offset, offset) + 1e-4;
        float strength = falloff(squared, light.w) * unblocked(slot, offset, receiver.normal.xy);
        vec3 power = imageLoad(lights, ivec2(LIGHT_POWER, slot)).rgb * (reaches ? strength : 0.0);
        sum += reflected(receiver.normal, receiver.roundness, to_eye, -offset * inversesqrt(squared), power);
    }
    return sum;
}

// Corners are dimmer than open ground, and the sky's light fades with the distance indoors.
vec3 surrounding_light(vec3 point, vec3 normal) {
    vec2 ground = point.xy + 0.5 * normal.xy;
    vec2 open = textureLod(ambient_occlusion, (ground.yx + 0.5) / vec2(frame.grid_size.yx + 1), 0.0).xy;
    float sky = (point.z > 1.0 ? 1.0 : open.y) * (0.8 + 0.2 * normal.z);
    float corner = mix(open.x, 1.0, clamp(point.z * 0.7, 0.0, 1.0));
    // Walls that face different ways differ even in even light, as on a map that is not lit.
    float side = 1.0 - 0.3 * normal.y * normal.y;
    return (frame.ambient + frame.sky_light * sky) * (corner * side);
}

vec4 light_on(Receiver receiver) {
    vec3 to_eye = normalize(frame.eye - receiver.point);
    vec4 sum = vec4(surrounding_light(receiver.point, receiver.normal), 0.0);
#if SUN
    sum += reflected(receiver.normal, receiver.roundness, to_eye, frame.beam_direction,
                     frame.beam_light * float(receiver.in_beam));
#endif
    return as_shown(sum + point_lights(receiver, to_eye, under_roof(receiver.point)));
}
