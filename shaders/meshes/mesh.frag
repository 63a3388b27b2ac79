// Draws meshes and the faces of see-through walls.
#include "common/material.glsl"
#include "common/fog.glsl"
#include "snow/snow_cover.glsl"
#include "raycast/world_depth.glsl"

in vec2 uv;
in float rise;
in vec2 clearance;
in vec4 light_in_shade;
in vec4 light_in_sun;
in vec3 snow;
flat in uint surface;
#if MODEL_MATERIALS
in vec3 vertex_colour;
#endif

layout(location = 0) out vec4 pixel;

// A dithered alpha test (2x2 Bayer matrix). Far away, a fence's wires are thinner than a pixel, and
// a fixed threshold would make them vanish.
float alpha_threshold(vec2 at) {
    ivec2 odd = ivec2(at) & 1;
    return (float((odd.x ^ odd.y) * 2 + odd.y) + 0.5) / 4.0;
}

void main() {
    Material material =
        material_at(surface, ivec2(fract(uv) * fixed_one), max(abs(dFdx(uv)), abs(dFdy(uv))));
    vec2 at = pixel_at(rise * gl_FragCoord.w);
    float depth = 1.0 / gl_FragCoord.w;
    // The depth bias lets a flat mesh lie on a wall or a floor without z-fighting.
    if (material.alpha < alpha_threshold(at) || depth > 1.001 * world_depth(at) ||
        dissolves(at, depth)) {
        discard;
    }
#if MODEL_MATERIALS
    material.colour = (surface & SURFACE_COLOUR) != 0u ? vertex_colour : material.colour;
#endif
#if OPEN_SKY
    settle_snow(material, bareness_at(snow.xy), snow.z);
#endif
    vec4 light = SUN != 0 && clearance.x > 0.0 && clearance.y > 0.0 ? light_in_sun : light_in_shade;
    pixel = vec4(shaded(material, light, frame.night, fog_before(depth)), 1.0);
}
