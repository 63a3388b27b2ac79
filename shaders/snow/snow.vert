// Makes a point of each flake that the snowcast kept.
#include "common/frame.glsl"

layout(location = 0) in vec4 place;
layout(location = 1) in vec4 flake_colour;

flat out vec4 colour;

void main() {
    pass_frame();
    gl_Position = to_clip(place.xyz);
    gl_PointSize = place.w;
    colour = flake_colour;
}
