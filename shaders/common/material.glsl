// Samples and shades a surface's textures, as client/render/material_array.cpp lays them out.
#include "common/bytes.glsl"
#include "common/fixed_point.glsl"
#include "common/fog.glsl"
#include "common/shared.h"

#if MATERIAL_PAIRS
#define MATERIAL_FORMAT rg32ui
#else
#define MATERIAL_FORMAT r32ui
#endif
layout(binding = IMAGE_MATERIALS, MATERIAL_FORMAT) uniform
    restrict readonly uimage2DArray materials;

struct Material {
    vec3 colour;
    float alpha;
    vec3 glow;
    float mask; // A texture's specular mask, or a sprite frame's tint mask.
};

// Samples a ripmap (an anisotropic mipmap). `uv` is in fixed point, and `footprint` is one pixel's
// share of the texture. Each axis picks its own level of detail, so a surface at a grazing angle
// neither aliases nor blurs.
Material material_at(uint surface, ivec2 uv, vec2 footprint) {
    const int one = 1 << fraction_bits;
    // A float's exponent is its logarithm, so the bits of a quotient are nearly a difference.
    ivec2 logarithm = floatBitsToInt(footprint) - floatBitsToInt(1.0 / (1.5 * fixed_one));
    ivec2 shift = clamp(logarithm >> 23, fraction_bits - MATERIAL_SIDE_BITS, fraction_bits);
    // Each level halves a texel's coordinates.
    ivec2 texel = ((uv & (one - 1)) | one) >> shift;

    bool flat_colour = FLAT_COLOURS != 0 && (surface & SURFACE_COLOUR) != 0u;
    int layer = flat_colour ? 0 : int(surface & 0xFFFFu);
    uvec2 words = imageLoad(materials, ivec3(texel, layer)).xy;
    words = flat_colour ? uvec2(surface | 0xFF000000u, 0u) : words;

    vec4 first = unpack_bytes(words.x);
    vec4 second = unpack_bytes(words.y);
    return Material(first.rgb, first.a, second.rgb, second.a);
}

// `light` holds the diffuse colour in rgb, and the specular strength, as a multiple of that, in a.
// `glow` scales the emissive map.
vec3 shaded(Material material, vec4 light, float glow, Fog fog) {
    // With a plain sum, a lit window under a lamp would burn out to white.
    vec3 incident = (light.rgb * fog.transmittance) * (1.0 - (0.5 * glow) * material.glow);
    vec3 added = material.glow * (glow * fog.transmittance) + fog.inscatter;
    return (material.colour + material.mask * light.a) * incident + added;
}
