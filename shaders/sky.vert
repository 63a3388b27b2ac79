// A quad at the greatest depth, over the part of the screen where the sky can show.
#include "frame.glsl"

out vec3 ray;

void main() {
    vec2 corner = vec2((gl_VertexID & 1) * frame.size.x,
                       (gl_VertexID & 2) == 0 ? frame.sky_floor : float(frame.size.y));
    ray = vec3(ray_through(corner.x), slope_through(corner.y));
    gl_Position = vec4(2.0 * corner / vec2(frame.size) - 1.0, 1.0, 1.0);
}
