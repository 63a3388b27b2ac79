// The per-frame uniforms, and the camera's projection. Screen rows count from the bottom.
#include "common/shared.h"

// These mirror client/render/frame_uniforms.hpp, which explains each member.
struct Frame {
    vec3 eye;
    float focal;
    vec2 forward;
    vec2 right;
    ivec2 size;
    float horizon;
    float pixel;
    vec2 first_ray;
    vec2 ray_step;

    ivec2 grid_size;
    int plane_rows;
    float tallest;
    uint floor_surface;
    uint ceiling_surface;
    uint jamb_tile;
    int open_doors;

    vec3 fog_colour;
    float fog_start;
    vec3 ambient;
    float view_distance;
    vec3 sky_light;
    float night;
    vec3 sunlight_direction;
    float fog_rate;
    vec3 sunlight;
    float snow_cover;
};

struct Sky {
    vec3 sun_direction;
    float cloud_drift;
    vec3 moon_direction;
    float overcast;
    vec3 zenith;
    float bodies_strength;
    vec3 horizon;
    vec3 sun_glow;
    vec3 tint;
};

layout(std140, binding = BINDING_FRAME) uniform Uniforms {
    Frame frame;
    Sky sky;
} uniforms;

// llvmpipe reloads a uniform for each pixel, and for each invocation in a loop or a branch, but
// loads a variable or a flat input once. So on llvmpipe, vertex shaders forward the uniforms as
// flat outputs. A GPU does not need that, and may not have room for so many outputs.
#if FRAGMENT_SHADER && LLVMPIPE
flat in Frame passed_frame;
Frame frame = passed_frame;
#else
Frame frame = uniforms.frame;
#endif
#if VERTEX_SHADER && LLVMPIPE
flat out Frame passed_frame;
void pass_frame() {
    passed_frame = frame;
}
#else
void pass_frame() {}
#endif

const float pi = 3.14159265;
const float infinity = 1e30;
const float near_plane = 1.0 / 32.0;
// The range of a packed light value: diffuse colour in rgb, specular strength in a.
const vec4 max_light = vec4(2.0, 2.0, 2.0, 4.0);

// The horizontal direction of the ray through a screen x. One unit along it is one unit of depth.
vec2 ray_through(float x) {
    return frame.first_ray + frame.ray_step * x;
}

// How far the ray through a screen y rises for each unit of depth.
float slope_through(float y) {
    return (y - frame.horizon) * frame.pixel;
}

#if FRAGMENT_SHADER
// This pixel's place, from the slope of its ray. Mesa flips gl_FragCoord.y by a uniform, which
// llvmpipe reloads for each pixel.
vec2 pixel_at(float slope) {
    return vec2(gl_FragCoord.x, frame.horizon + slope * frame.focal);
}
#endif

// The first row whose ray is at least this steep.
int row_at(float slope) {
    float y = frame.horizon + min(slope, 1e6) * frame.focal;
    return int(clamp(ceil(y - 0.5), 0.0, float(frame.size.y)));
}

// The depth over which a ray rises or falls by 1.
float inverse_slope(float slope) {
    return 1.0 / (abs(slope) + 1e-9);
}

// World space to view space: x is right, y is up and z is forward.
vec3 to_view(vec3 point) {
    vec3 offset = point - frame.eye;
    return vec3(dot(offset.xy, frame.right), offset.z, dot(offset.xy, frame.forward));
}

vec2 to_screen(vec3 view) {
    return vec2(0.5 * float(frame.size.x), frame.horizon) + view.xy * (frame.focal / view.z);
}

vec4 to_clip(vec3 view) {
    vec2 scaled = view.xy * frame.focal + vec2(0.5 * float(frame.size.x), frame.horizon) * view.z;
    return vec4(2.0 * scaled / vec2(frame.size) - view.z, view.z - 2.0 * near_plane, view.z);
}

// The depth buffer value that `to_clip` gives a point at `depth`.
float depth_value(float depth) {
    return 1.0 - near_plane / depth;
}

// Wolf3D's side shading: on an unlit map, faces along one axis are darker.
float side_shade(bool crossed_y) {
    return crossed_y ? 0.75 : 1.0;
}
