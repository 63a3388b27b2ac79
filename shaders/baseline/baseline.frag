// The benchmark's baseline: one texel fetch a pixel, the least that a textured frame can cost.

layout(binding = 0) uniform sampler2DArray picture;
layout(location = 0) out vec4 pixel;

void main() {
    pixel = texelFetch(picture, ivec3(ivec2(gl_FragCoord.xy) & 63, 0), 0);
}
