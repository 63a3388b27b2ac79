// Draws a maze's walls, with floor and ceiling casting. Choosing the coordinates first leaves one
// fetch of a texel, whichever of the three the pixel shows. What a zone never shows is compiled out,
// and with the walls goes the fetch of the column.
#include "common/cells.glsl"
#include "common/fog.glsl"
#include "world/floor_footprint.glsl"
#include "common/material.glsl"
#include "raycast/world_depth.glsl"
#include "world/pixel_ray.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    Column column = column_at(int(gl_FragCoord.x));
    bool downward = ZONE == ZONE_MIXED ? ray.z < 0.0 : ZONE == ZONE_FLOOR;
    float level_depth = (downward ? frame.eye.z : 1.0 - frame.eye.z) * inverse_slope(ray.z);
    bool on_face = ZONE == ZONE_MIXED ? column.depth <= level_depth : ZONE == ZONE_FACES;
    vec2 ground = frame.eye.xy + ray.xy * level_depth;

#if VARIED_FLOORS
    uint level = table_entry(
        cell_texel(downward ? floor_plane : ceiling_plane, ivec2(clamp(ground, -1.0, 1e4))));
#else
    uint level = downward ? frame.floor_surface : frame.ceiling_surface;
#endif
    Material material =
        material_at(on_face ? column.surface : level,
                    on_face ? vec2(column.u, frame.eye.z + ray.z * column.depth) : ground,
                    on_face ? vec2(column.footprint, column.depth * frame.pixel)
                            : floor_footprint(ray, level_depth));

    vec3 colour = material.colour * side_shade(on_face && column.crossed_y);
    pixel = vec4(fogged(colour, on_face ? column.depth : level_depth), 1.0);
}
