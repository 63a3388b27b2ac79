// Draws a flake as a soft dot.

flat in vec4 colour;
layout(location = 0) out vec4 pixel;

void main() {
    vec2 offset = 2.0 * gl_PointCoord - 1.0;
    pixel = vec4(colour.rgb, colour.a * clamp(1.5 * (1.0 - dot(offset, offset)), 0.0, 1.0));
}
