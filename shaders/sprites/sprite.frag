// Draws a billboard with an alpha test. The depth buffer orders it among other sprites and meshes.
#include "common/frame.glsl"
#include "common/fog.glsl"
#include "common/material.glsl"
#include "raycast/world_depth.glsl"

noperspective in vec2 uv; // In units of `fixed_one`.
noperspective in float slope;
noperspective in vec4 light;
flat in vec3 footprint_and_depth;
flat in vec4 tint_and_flash;
flat in uint layer;

layout(location = 0) out vec4 pixel;

void main() {
    float depth = footprint_and_depth.z;
    Material material = material_at(layer, clamp(ivec2(uv), 0, int(fixed_one) - 1),
                                    footprint_and_depth.xy);
    if (material.alpha < 0.45 || dissolves(pixel_at(slope), depth) ||
        depth >= depth_that_hides_sprites(pixel_at(slope))) {
        discard;
    }
#if TINTED
    vec3 colour = material.colour * mix(vec3(1.0), tint_and_flash.rgb, material.mask);
    colour = mix(LIT != 0 ? colour * light.rgb : colour, vec3(1.0), tint_and_flash.a);
    pixel = vec4(fogged(colour, depth), 1.0);
#elif LIT
    pixel = vec4(shaded(material, light, frame.night, fog_before(depth)), 1.0);
#else
    pixel = vec4(fogged(material.colour, depth), 1.0);
#endif
}
