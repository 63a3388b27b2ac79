// Makes a billboard, a screen-aligned quad, of each sprite that the spritecast kept.
#include "common/fixed_point.glsl"
#include "common/frame.glsl"

layout(location = 0) in vec4 rectangle;
layout(location = 1) in vec4 position;
layout(location = 2) in uvec4 look;
layout(location = 3) in uvec4 lights;

noperspective out vec2 uv;
noperspective out float slope;
noperspective out vec4 light;
flat out vec3 footprint_and_depth;
flat out vec4 tint_and_flash;
flat out uint layer;

void main() {
    pass_frame();
    vec2 corner = vec2((look.xy >> (16 * ivec2(gl_VertexID & 1, gl_VertexID >> 1))) & 0xFFFFu);
    gl_Position = vec4(2.0 * vec3(corner / vec2(frame.size), position.w) - 1.0, 1.0);

    float depth = to_view(position.xyz).z;
    vec2 within = (corner - rectangle.xy) / rectangle.zw;
    uv = within * fixed_one;
    slope = slope_through(corner.y);
    footprint_and_depth = vec3(1.0 / rectangle.zw, depth);
    tint_and_flash = unpackUnorm4x8(look.w);
    layer = look.z & 0xFFFFu;

    vec4 lower = mix(unpackUnorm4x8(lights.x), unpackUnorm4x8(lights.y), within.x);
    vec4 upper = mix(unpackUnorm4x8(lights.z), unpackUnorm4x8(lights.w), within.x);
    light = look.z > 0xFFFFu ? vec4(1.0, 1.0, 1.0, 0.0) : mix(lower, upper, within.y) * max_light;
}
