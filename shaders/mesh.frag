// Draws meshes and the faces of see-through walls.
#include "light_rig.glsl"
#include "material.glsl"
#include "snow_cover.glsl"
#include "world_depth.glsl"

in vec3 point;
in vec3 normal;
in vec2 uv;
flat in uvec4 mesh_look;
flat in vec4 rig_words[5];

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
    vec3 to_eye = normalize(frame.eye - point);
    vec3 facing = normalize(normal);
    facing = dot(facing, to_eye) < -0.2 ? -facing : facing;
    float depth = 1.0 / gl_FragCoord.w;
    // The slack lets a sheet lie flat on a wall or a floor.
    if (material.alpha < least_alpha() || depth > 1.001 * world_depth(gl_FragCoord.xy)) {
        discard;
    }
    LightRig rig = LightRig(rig_words[0], vec4[](rig_words[1], rig_words[2]), vec4[](rig_words[3], rig_words[4]));
#if OPEN_SKY
    settle_snow(material, point.xy, rig.surround.a * clamp(facing.z * 4.0 - 1.6, 0.0, 1.0));
#endif

#if LIT
    bool beam = in_beam(uintBitsToFloat(mesh_look.zw), point.z);
    vec3 colour = shaded(material, light_from(rig, point, facing, to_eye, beam), frame.night);
#else
    const vec3 to_lamp = normalize(vec3(0.5, 0.3, 0.8));
    float lambert = 0.55 + 0.45 * max(dot(facing, to_lamp), 0.0);
    bool panel = mesh_look.y != 0u;
    vec3 colour = material.colour * (panel ? side_shade(abs(facing.y) > 0.5) : lambert);
#endif
    pixel = vec4(fogged(colour, depth), 1.0);
}
