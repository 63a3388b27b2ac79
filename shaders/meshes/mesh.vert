// Transforms and lights each vertex of the instances that cull_meshes.comp kept (Gouraud shading).
#include "common/shared.h"
#include "common/frame.glsl"
#include "meshes/light_rig.glsl"

layout(location = 0) in vec4 row_x;
layout(location = 1) in vec4 row_y;
layout(location = 2) in vec4 row_z;
layout(location = 3) in uvec4 look;
layout(location = 4) in vec4 ambient;
layout(location = 5) in vec4 positions[2];
layout(location = 7) in vec4 powers[2];
layout(location = 9) in vec3 model_position;
layout(location = 10) in vec3 model_normal;
layout(location = 11) in vec2 model_uv;

out vec2 uv;
out float rise;     // Above the eye.
out vec2 clearance; // Where both are positive, the sun or the moon shines on it.
out vec4 light_in_shade;
out vec4 light_in_sun;
out vec3 snow;      // Its position on the ground, and its exposure to falling snow.
flat out uint surface;

#if MODEL_MATERIALS
layout(location = 12) in uint model_surface;
out vec3 vertex_colour;
#endif

// The cofactor matrix transforms normals correctly under non-uniform scale. A model may be a single
// two-sided sheet, so a normal that faces away from the eye is flipped.
vec3 normal_toward(vec3 to_eye) {
    vec3 normal =
        normalize(model_normal * mat3(cross(row_y.xyz, row_z.xyz), cross(row_z.xyz, row_x.xyz),
                                      cross(row_x.xyz, row_y.xyz)));
    return dot(normal, to_eye) < -0.3 ? -normal : normal;
}

void main() {
    pass_frame();
    vec3 point = vec4(model_position, 1.0) * mat3x4(row_x, row_y, row_z);
    gl_Position = to_clip(to_view(point));
    rise = point.z - frame.eye.z;

    float panel_height = uintBitsToFloat(look.y);
    vec2 shadow = uintBitsToFloat(look.zw);
    vec3 to_eye = normalize(frame.eye - point);
    vec3 normal = normal_toward(to_eye);
    uv = model_uv * vec2(1.0, panel_height > 0.0 ? panel_height : 1.0);
    clearance = vec2(point.z - shadow.x, shadow.y < 1.0 ? shadow.y - point.z : 1.0);
    snow = vec3(point.xy, ambient.a * clamp(normal.z * 4.0 - 1.6, 0.0, 1.0));
#if MODEL_MATERIALS
    surface = model_surface == SURFACE_OF_INSTANCE ? look.x : model_surface;
    vertex_colour = unpackUnorm4x8(surface).rgb;
#else
    surface = look.x;
#endif

#if LIT
    vec4 sum = light_from(LightRig(ambient, positions, powers), point, normal, to_eye);
    light_in_shade = tone_map(sum);
    light_in_sun =
        tone_map(sum + blinn_phong(normal, 0.0, to_eye, frame.sunlight_direction, frame.sunlight));
#else
    const vec3 to_lamp = normalize(vec3(0.5, 0.3, 0.8));
    float lambert = 0.55 + 0.45 * max(dot(normal, to_lamp), 0.0);
    light_in_shade =
        vec4(vec3(panel_height > 0.0 ? side_shade(abs(normal.y) > 0.5) : lambert), 0.0);
    light_in_sun = light_in_shade;
#endif
}
