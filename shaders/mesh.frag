// Draws meshes and the faces of see-through walls, with the light worked out for each pixel.
#include "lighting.glsl"
#include "material.glsl"
#include "snow_cover.glsl"
#include "world_depth.glsl"

in vec3 point;
in vec3 normal;
in vec2 uv;
flat in uvec4 mesh_look;

layout(location = 0) out vec4 pixel;

// Far away a fence's wires are thinner than a pixel. Keeping that share of the pixels stops it
// from vanishing.
float least_alpha() {
    ivec2 at = ivec2(gl_FragCoord.xy) & 1;
    return (float((at.x ^ at.y) * 2 + at.y) + 0.5) / 4.0;
}

void main() {
    Material material = material_at(mesh_look.x, uv, max(abs(dFdx(uv)), abs(dFdy(uv))));
    // A model may be a single sheet, and then it has two sides.
    vec3 towards_eye = frame.eye - point;
    vec3 facing = normalize(normal);
    facing = dot(facing, normalize(towards_eye)) < -0.2 ? -facing : facing;
    float depth = 1.0 / gl_FragCoord.w;
    // The slack lets a sheet lie flat on a wall or a floor.
    if (material.alpha < least_alpha() || depth > 1.001 * world_depth(gl_FragCoord.xy)) {
        discard;
    }
#if OPEN_SKY
    settle_snow(material, point.xy, under_roof(point) ? 0.0 : smoothstep(0.45, 0.8, facing.z));
#endif

#if LIT
    Receiver receiver = Receiver(point + facing * 0.004, facing, 0.0, cluster_at(gl_FragCoord.x, depth),
                                 in_beam(uintBitsToFloat(mesh_look.zw), point.z));
    vec3 colour = shaded(material, light_on(receiver), frame.night);
#else
    const vec3 to_lamp = normalize(vec3(0.5, 0.3, 0.8));
    float lambert = 0.55 + 0.45 * max(dot(facing, to_lamp), 0.0);
    bool panel = mesh_look.y != 0u;
    vec3 colour = material.colour * (panel ? side_shade(abs(facing.y) > 0.5) : lambert);
#endif
    pixel = vec4(fogged(colour, depth), 1.0);
}
