// Light assignment for clustered shading. One invocation a cluster lists the visible lights that
// overlap it. Row 0 of `clusters` holds the count, and the rows after it the lights' own rows.
#include "common/compute.glsl"
#include "lights/clusters.glsl"

layout(std430, binding = BINDING_COMMANDS) restrict readonly buffer Command {
    uint groups_per_light;
    uint visible_count;
};
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict readonly image2D lights;
layout(binding = IMAGE_CLUSTERS, r32i) uniform restrict writeonly iimage2D clusters;

void work_on(int cluster) {
    int slice = cluster / CLUSTER_STRIPS;
    vec2 depths = vec2(depth_of_slice(slice), depth_of_slice(slice + 1));
    float strip_width = float(frame.size.x) * frame.pixel / CLUSTER_STRIPS;
    float left = float(cluster % CLUSTER_STRIPS - CLUSTER_STRIPS / 2) * strip_width;
    vec2 lefts = left * depths;
    vec2 rights = (left + strip_width) * depths;
    vec2 low = vec2(min(lefts.x, lefts.y), depths.x);
    vec2 high = vec2(max(rights.x, rights.y), depths.y);

    int candidates =
        depths.x < frame.view_distance ? min(int(visible_count), imageSize(lights).y) : 0;
    int listed = 0;
    for (int slot = 0; slot < candidates && listed < CLUSTER_LIGHTS; ++slot) {
        vec4 light = imageLoad(lights, ivec2(LIGHT_LIST, slot));
        vec2 position = to_view(vec3(light.xy, 0.0)).xz;
        vec2 gap = position - clamp(position, low, high);
        if (dot(gap, gap) < light.z * light.z) {
            imageStore(clusters, ivec2(cluster, ++listed), ivec4(light.w));
        }
    }
    imageStore(clusters, ivec2(cluster, 0), ivec4(listed));
}
