// A quad for each strip of columns, over the rows of one zone. Each zone has its own fragment
// shader, so that no pixel pays for what only another kind needs.
#include "common/frame.glsl"

// How far the world reaches up from the bottom, and how far the sky and everything but the nearest
// stretch of floor reach down from the top.
layout(location = 0) in uvec4 extents;

noperspective out vec3 ray;
#if ZONE == ZONE_SKY && PASS_UNIFORMS
flat out Sky sky;
#endif

void main() {
    pass_frame();
#if ZONE == ZONE_SKY && PASS_UNIFORMS
    sky = sent.sky;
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
