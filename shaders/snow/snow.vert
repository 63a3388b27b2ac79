// Makes a point sprite of each flake that simulate_snow.comp kept.
#include "common/frame.glsl"

layout(location = 0) in vec4 position;
layout(location = 1) in vec4 flake_colour;

flat out vec4 colour;

void main() {
    pass_frame();
    gl_Position = to_clip(position.xyz);
    gl_PointSize = position.w;
    colour = flake_colour;
}
