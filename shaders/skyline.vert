// A quad for each strip of columns, over the rows where the sky shows or over those where the world
// does, so that neither is worked out where only the other is seen.
#include "frame.glsl"

// How far up from the bottom the world reaches, and how far down from the top the sky does.
layout(location = 0) in uvec4 extents;

out vec3 ray;
#if SKY_SIDE
flat out Sky sky;
#endif

void main() {
    passed_frame = frame;
#if SKY_SIDE
    sky = sent.sky;
    vec2 rows = vec2(frame.size.y - int(extents.y), frame.size.y);
#else
    vec2 rows = vec2(0, extents.x);
#endif
    vec2 corner = vec2(min((gl_InstanceID + (gl_VertexID & 1)) * STRIP_COLUMNS, frame.size.x),
                       rows[gl_VertexID >> 1]);
    ray = vec3(ray_through(corner.x), slope_through(corner.y));
    gl_Position = vec4(2.0 * corner / vec2(frame.size) - 1.0, 0.0, 1.0);
}
