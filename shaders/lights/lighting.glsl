// The light at a point: ambient light with ambient occlusion, the directional light of the sun or
// moon, and the shadowed point lights of its cluster.
#include "lights/clusters.glsl"
#include "lights/reflection.glsl"
#include "lights/shadow_angle.glsl"
#include "lights/sun_shadow.glsl"

layout(binding = TEXTURE_AMBIENT_OCCLUSION) uniform sampler2D ambient_occlusion;
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict readonly image2D lights;
layout(binding = IMAGE_CLUSTERS, r32i) uniform restrict readonly iimage2D clusters;

// A point to be lit. `blinn_phong` explains `wrap`.
struct Receiver {
    vec3 point;
    vec3 normal;
    float wrap;
    int cluster;
    bool in_sunlight;
};

// The cluster of a point in world space, clamped to the view frustum.
int cluster_around(vec3 point) {
    vec3 view = to_view(point);
    view.z = max(view.z, near_plane);
    return cluster_at(to_screen(view).x, view.z);
}

// 0 if either occluder of a shadow map texel hides a point, otherwise 1. `range` and `rise` are the
// point's horizontal and vertical distances from the light.
float shadow_test(vec4 occluders, float range, float rise, bool on_ground) {
    // On the ground, the shadow of a wall below the light starts inside the wall. With a lit strip
    // at its foot, a short shadow could lie between two lit samples of a column, and be missed.
    const float bias = 0.02;
    float low_bias = on_ground ? -0.1 : bias;
    bool first =
        range > occluders.x + (occluders.y < 0.0 ? low_bias : bias) && rise < occluders.y * range;
    bool second =
        range > occluders.z + (occluders.w < 0.0 ? low_bias : bias) && rise < occluders.w * range;
    return first || second ? 0.0 : 1.0;
}

// The visibility, in 0..1, of a light from a point at `offset` from it. Two shadow map texels are
// tested and the results blended: percentage-closer filtering (PCF).
float shadow_visibility(int row, vec3 offset, vec2 normal, bool on_ground) {
    // Normal-offset bias, about one shadow map texel wide, prevents shadow acne.
    vec2 ground = offset.xy + normal * ((abs(offset.x) + abs(offset.y)) * (9.0 / SHADOW_ANGLES));
    float range = length(ground);
    float angle = diamond_angle(ground) * (SHADOW_ANGLES / 4);
    ivec2 pair = (int(angle) + ivec2(0, 1)) & (SHADOW_ANGLES - 1);
    return mix(shadow_test(imageLoad(lights, ivec2(pair.x, row)), range, offset.z, on_ground),
               shadow_test(imageLoad(lights, ivec2(pair.y, row)), range, offset.z, on_ground),
               fract(angle));
}

vec4 point_lights(Receiver receiver, vec3 to_eye, bool indoors) {
    vec4 sum = vec4(0.0);
    int listed = imageLoad(clusters, ivec2(receiver.cluster, 0)).x;
    int entry = 0;
    bool on_ground = receiver.normal.z > 0.0 && receiver.point.z < 0.008;
    while (entry < listed) {
        // A short loop skips the lights that are too far, behind, or above the roof. It must
        // increment before it loads: llvmpipe 22 miscompiles values derived from an earlier loop
        // counter.
        int row;
        vec4 light;
        vec3 offset;
        bool reaches;
        do {
            row = imageLoad(clusters, ivec2(receiver.cluster, ++entry)).x;
            light = imageLoad(lights, ivec2(LIGHT_POSITION, row));
            offset = receiver.point - light.xyz;
            reaches = dot(offset, offset) < light.w * light.w && !(indoors && light.z > 1.0) &&
                      (receiver.wrap > 0.0 || dot(offset, receiver.normal) < 0.0);
        } while (entry < listed && !reaches);

        float squared = dot(offset, offset) + 1e-4;
        float strength = falloff(squared, light.w) *
                         shadow_visibility(row, offset, receiver.normal.xy, on_ground);
        vec3 power = imageLoad(lights, ivec2(LIGHT_POWER, row)).rgb * (reaches ? strength : 0.0);
        sum += blinn_phong(receiver.normal, receiver.wrap, to_eye, -offset * inversesqrt(squared),
                           power);
    }
    return sum;
}

// `ao` is 1 where nothing occludes. Its x is the ambient occlusion by nearby walls, which fades out
// with height. Its y is the sky's visibility, which falls with the distance indoors.
vec3 ambient_light(vec3 point, vec3 normal) {
    vec2 ground = point.xy + 0.5 * normal.xy;
    vec2 ao =
        textureLod(ambient_occlusion, (ground.yx + 0.5) / vec2(frame.grid_size.yx + 1), 0.0).xy;
    float sky = (point.z > 1.0 ? 1.0 : ao.y) * (0.8 + 0.2 * normal.z);
    float corner = mix(ao.x, 1.0, clamp(point.z * 0.7, 0.0, 1.0));
    // Side shading, as on an unlit map, keeps corners distinct under uniform light.
    float side = 1.0 - 0.3 * normal.y * normal.y;
    return (frame.ambient + frame.sky_light * sky) * (corner * side);
}

vec4 light_on(Receiver receiver) {
    vec3 to_eye = normalize(frame.eye - receiver.point);
    vec4 sum = vec4(ambient_light(receiver.point, receiver.normal), 0.0);
#if SUN
    sum += blinn_phong(receiver.normal, receiver.wrap, to_eye, frame.sunlight_direction,
                       frame.sunlight * float(receiver.in_sunlight));
#endif
    return tone_map(sum + point_lights(receiver, to_eye, under_roof(receiver.point)));
}
