// Draws the HUD and the menus: a colour, times a picture if there is one.
#include "common/bytes.glsl"

#if READS_IMAGE
layout(binding = 0, r32ui) uniform restrict readonly uimage2D picture;
#elif TEXTURED
uniform sampler2D picture;
#endif

noperspective in vec2 uv;
noperspective in vec4 colour;

out vec4 pixel;

void main() {
    pixel = colour;
#if READS_IMAGE
    ivec2 size = imageSize(picture);
    pixel *= unpack_bytes(imageLoad(picture, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1)).x);
#elif TEXTURED
    pixel *= texture(picture, uv);
#endif
    pixel.rgb *= pixel.a; // Premultiplied alpha is cheaper to blend.
}
