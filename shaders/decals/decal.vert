// Makes a quad of each decal, in the plane of the wall or the ground that it lies on.
#include "common/fog.glsl"

layout(location = 0) in vec4 centre_and_opacity;
layout(location = 1) in vec4 u_and_seed;
layout(location = 2) in uvec4 v_and_shape;

out vec2 offset; // From its centre, in -1..1.
out float rise;  // Above the eye.
flat out vec3 opacity_seed_tolerance;
flat out uint shape;

void main() {
    pass_frame();
    vec3 centre = centre_and_opacity.xyz;
    vec3 u = u_and_seed.xyz;
    vec3 v = uintBitsToFloat(v_and_shape.xyz);
    offset = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    vec3 view = to_view(centre + u * offset.x + v * offset.y);
    gl_Position = to_clip(view);
    rise = view.y;
    shape = v_and_shape.w;

    // It shows on a surface that is this near to its plane. As a share of a pixel's depth, that is
    // the same all over it.
    const float thickness = 0.025;
    float eye_distance = abs(dot(normalize(cross(u, v)), centre - frame.eye));
    float clearness = 1.0 - fog_at(HAZE != 0 ? distance(centre, frame.eye) : to_view(centre).z);
    opacity_seed_tolerance = vec3(centre_and_opacity.w * clearness, u_and_seed.w,
                                  thickness / max(eye_distance, thickness));
}
