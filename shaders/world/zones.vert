// A quad for each strip of columns, over the rows of one zone: floor, mixed or sky. Each zone has a
// specialised fragment shader, so that floor and sky pixels do not pay for the general one.
#include "common/frame.glsl"

// In rows. x: how far the world reaches up from the bottom. y: how far the sky reaches down from
// the top. z: how far anything but the nearest floor reaches down from the top.
layout(location = 0) in uvec4 extents;

noperspective out vec3 ray;
#if ZONE == ZONE_SKY && PASS_UNIFORMS
flat out Sky sky;
#endif

void main() {
    pass_frame();
#if ZONE == ZONE_SKY && PASS_UNIFORMS
    sky = uniforms.sky;
#endif
    int floor_end = frame.size.y - int(extents.z);
#if ZONE == ZONE_FLOOR
    vec2 rows = vec2(0, floor_end);
#elif ZONE == ZONE_MIXED
    vec2 rows = vec2(floor_end, extents.x);
#else
    vec2 rows = vec2(frame.size.y - int(extents.y), frame.size.y);
#endif
    vec2 corner = vec2(min((gl_InstanceID + (gl_VertexID & 1)) * STRIP_COLUMNS, frame.size.x),
                       rows[gl_VertexID >> 1]);
    ray = vec3(ray_through(corner.x), slope_through(corner.y));
    gl_Position = vec4(2.0 * corner / vec2(frame.size) - 1.0, 0.0, 1.0);
}
