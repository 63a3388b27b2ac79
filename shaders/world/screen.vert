// A full-screen triangle, and the view ray through each of its pixels.
#include "common/frame.glsl"

noperspective out vec3 ray;

void main() {
    pass_frame();
    vec2 corner = vec2(gl_VertexID == 1, gl_VertexID == 2) * 2.0 * vec2(frame.size);
    ray = vec3(ray_through(corner.x), slope_through(corner.y));
    gl_Position = vec4(2.0 * corner / vec2(frame.size) - 1.0, 0.0, 1.0);
}
