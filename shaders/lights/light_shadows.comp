// Builds a 1D polar shadow map for each light that needs one, with one invocation a direction. A
// texel holds two occluders, the nearest and the one with the steepest horizon, each as a distance
// and the slope of the line from the light over its top.
#include "common/faces.glsl"
#include "lights/shadow_angle.glsl"
#include "lights/visible_light.glsl"

layout(local_size_x = WORK_GROUP_SIZE) in;
layout(binding = IMAGE_LIGHTS, rgba32f) uniform restrict writeonly image2D lights;

vec4 occluders(vec3 source, float radius, bool indoors, vec2 direction) {
    const vec2 none = vec2(infinity, -infinity);
    vec2 first = none;
    vec2 steepest = none;
    GridRay ray = start_ray(source.xy, direction);
    // A lamp set into a wall shines out of it.
    uint shape = shape_at(ray.cell);
    shape = is_door(shape) ? shape : 0u;
    while (true) {
        while (height_of(shape) == 0.0 && exit_of(ray) < radius) {
            advance(ray);
            shape = shape_at(ray.cell);
        }
        float height = height_of(shape);
        vec2 extent = vec2(entry_of(ray), exit_of(ray));
#if DOORS
        if (is_door(shape)) {
            extent = vec2(panel_face(ray, shape).distance);
        }
#endif
        if (height > 0.0 && extent.x < infinity) {
            // From above, it is a wall's far edge that casts the shadow.
            float edge = max(height > source.z ? extent.x : extent.y, 1e-3);
            vec2 occluder =
                vec2(edge, indoors && height >= 1.0 ? infinity : (height - source.z) / edge);
            first = first == none ? occluder : first;
            steepest = occluder.y > steepest.y ? occluder : steepest;
        }
        if (exit_of(ray) >= radius || steepest.y * exit_of(ray) > frame.tallest - source.z) {
            return vec4(first, steepest);
        }
        advance(ray);
        shape = shape_at(ray.cell);
    }
}

void main() {
    int angle = int(gl_GlobalInvocationID.x);
    VisibleLight light = visible[gl_WorkGroupID.y];
    vec3 source = light.position.xyz;
    vec2 direction = diamond_direction(float(angle) * (4.0 / SHADOW_ANGLES));
    imageStore(lights, ivec2(angle, light.row),
               occluders(source, light.position.w, under_roof(source), direction));
}
