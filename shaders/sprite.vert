// Makes a quad of each sprite that the spritecast kept, and lights its corners.
#include "lighting.glsl"

layout(location = 0) in vec4 rectangle;
layout(location = 1) in vec4 place;
layout(location = 2) in uvec4 look;

out vec2 uv;
out vec4 light;
flat out vec3 footprint_and_depth;
flat out vec4 tint_and_flash;
flat out uint layer;

// As if it were round. Samples stay near its middle, since its corners may be inside a wall.
vec4 light_at(vec2 part, float depth) {
    vec2 offset = (part - 0.5) * rectangle.zw * (depth * frame.pixel);
    vec2 sideways = frame.right * clamp(offset.x, -0.15, 0.15);
    vec3 point = place.xyz + vec3(sideways, 0.6 * offset.y);
    vec3 normal = normalize(vec3(3.0 * sideways - frame.forward, 0.3));
    bool beam = in_beam(sun_shadow(point.xy, point.z, point.z), point.z);
    return light_on(Receiver(point, normal, 0.55, cluster_around(point), beam));
}

void main() {
    bvec2 far_side = bvec2(gl_VertexID & 1, gl_VertexID & 2);
    float y = rectangle.y + (far_side.y ? rectangle.w : 0.0);
    vec2 corner = vec2(far_side.x ? look.x >> 16 : look.x & 0xFFFFu, clamp(y, 0.0, frame.size.y));
    gl_Position = vec4(2.0 * vec3(corner / vec2(frame.size), place.w) - 1.0, 1.0);

    float depth = to_view(place.xyz).z;
    uv = (corner - rectangle.xy) / rectangle.zw;
    footprint_and_depth = vec3(1.0 / rectangle.zw, depth);
    tint_and_flash = unpackUnorm4x8(look.z);
    layer = look.y;
    light = vec4(1.0, 1.0, 1.0, 0.0);
#if LIT
    light = look.w != 0u ? light : light_at(uv, depth);
#endif
}
