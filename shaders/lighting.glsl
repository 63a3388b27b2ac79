// The light that falls on a point: from all around, from the sun or moon, and from point lights.
// Light adds up in linear units, which are the squares of the values on the screen.
#include "clusters.glsl"
#include "shadow_angle.glsl"
#include "sun_shadow.glsl"

layout(binding = TEXTURE_OPENNESS) uniform sampler2D openness;
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict readonly image2D lights;
layout(binding = IMAGE_SHADOWS, rgba32f) uniform restrict readonly image2D shadows;
layout(binding = IMAGE_CLUSTERS, r32i) uniform restrict readonly iimage2D clusters;

struct Receiver {
    vec3 point;
    vec3 normal;
    float roundness; // 0 for a surface, up to 1 for a speck that takes light from every side.
    int cluster;
    bool in_beam;
};

// For a point that is not tied to a pixel.
int cluster_around(vec3 point) {
    vec3 view = to_view(point);
    view.z = max(view.z, near_plane);
    return cluster_at(to_screen(view).x, view.z);
}

float brightness(vec3 light) {
    return dot(light, vec3(0.3, 0.55, 0.15));
}

// Lambert's term in rgb, and Blinn-Phong's in a.
vec4 reflected(Receiver receiver, vec3 to_eye, vec3 to_light, vec3 power) {
    float facing = dot(receiver.normal, to_light);
    vec3 halfway = to_eye + to_light;
    float alignment = dot(receiver.normal, halfway);
    float highlight = alignment * alignment / max(dot(halfway, halfway), 1e-6);
    // Squared four more times, it is the 32nd power of the cosine.
    highlight *= highlight;
    highlight *= highlight;
    highlight *= highlight;
    highlight *= highlight;
    return vec4(power * max(mix(facing, 0.6, receiver.roundness), 0.0),
                brightness(power) * highlight * clamp(facing * 8.0, 0.0, 1.0));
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
    return mix(clears(imageLoad(shadows, ivec2(pair.x, slot)), range, offset.z),
               clears(imageLoad(shadows, ivec2(pair.y, slot)), range, offset.z), fract(angle));
}

// Corners are dimmer than open ground, and the sky's light fades with the distance indoors.
vec3 surrounding_light(Receiver receiver, out bool indoors) {
    vec2 ground = receiver.point.xy + 0.5 * receiver.normal.xy;
    vec2 open = textureLod(openness, (ground.yx + 0.5) / vec2(frame.grid_size.yx + 1), 0.0).xy;
    float aloft = clamp((receiver.point.z - 1.0) * 1e3 + 1.0, 0.0, 1.0);
    indoors = under_roof(receiver.point);
    float sky = mix(open.y, 1.0, aloft) * (0.8 + 0.2 * receiver.normal.z);
    float corner = mix(open.x, 1.0, clamp(receiver.point.z * 0.7, 0.0, 1.0));
    // Walls that face different ways differ even in even light, as on a map that is not lit.
    float side = 1.0 - 0.3 * receiver.normal.y * receiver.normal.y;
    return (frame.ambient + frame.sky_light * sky) * (corner * side);
}

// A colour, and the strength of the highlight as a multiple of it.
vec4 light_on(Receiver receiver) {
    vec3 to_eye = normalize(frame.eye - receiver.point);
    bool indoors;
    vec4 sum = vec4(surrounding_light(receiver, indoors), 0.0);
#if SUN
    sum += reflected(receiver, to_eye, frame.beam_direction, frame.beam_light * float(receiver.in_beam));
#endif
    int listed = imageLoad(clusters, ivec2(receiver.cluster, 0)).x;
    for (int entry = 1; entry <= listed; ++entry) {
        int slot = imageLoad(clusters, ivec2(receiver.cluster, entry)).x;
        vec4 light = imageLoad(lights, ivec2(slot, 0));
        vec3 offset = receiver.point - light.xyz;
        float squared = max(dot(offset, offset), 1e-4);
        float spent = min(squared / (light.w * light.w), 1.0);
        float strength = 2.0 * (1.0 - spent) * (1.0 - spent) / (1.0 + 6.0 * spent);
        strength *= indoors && light.z > 1.0 ? 0.0 : unblocked(slot, offset, receiver.normal.xy);
        sum += reflected(receiver, to_eye, -offset * inversesqrt(squared),
                         imageLoad(lights, ivec2(slot, 1)).rgb * strength);
    }
    // Past full brightness, light levels off and keeps its hue.
    float excess = max(max(sum.r, max(sum.g, sum.b)) - 1.0, 0.0);
    return sqrt(vec4(sum.rgb / (1.0 + 0.5 * excess), sum.a / max(brightness(sum.rgb), 1e-4)));
}
