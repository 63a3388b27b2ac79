// Draws a maze's walls, with floor and ceiling casting. Choosing the coordinates first leaves one
// fetch of a texel, whichever of the three the pixel shows. What a zone never shows is compiled out,
// and with the walls goes the fetch of the column.
#include "common/cells.glsl"
#include "common/fog.glsl"
#include "common/material.glsl"
#include "raycast/world_depth.glsl"
#include "world/zone.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    Column column = column_at(int(gl_FragCoord.x));
    bool downward = ZONE == ZONE_MIXED ? slope < 0.0 : ZONE == ZONE_FLOOR;
    Ground ground = ground_at(downward ? 0.0 : 1.0);
    bool on_face = ZONE == ZONE_MIXED ? column.depth <= ground.depth : ZONE == ZONE_FACES;
    ivec2 uv = on_face ? place_on_face(column.u, column.depth) : ivec2(ground.position);

#if VARIED_FLOORS
    uint level =
        table_entry(cell_texel(downward ? floor_plane : ceiling_plane, uv >> fraction_bits));
#else
    uint level = downward ? frame.floor_surface : frame.ceiling_surface;
#endif
    Material material = material_at(
        on_face ? column.surface : level, uv,
        on_face ? vec2(column.footprint, column.depth * frame.pixel) : ground.footprint);

    vec3 colour = material.colour * side_shade(on_face && column.crossed_y);
    pixel = vec4(fogged(colour, on_face ? column.depth : ground.depth), 1.0);
}
