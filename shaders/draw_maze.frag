// The drawer of a maze. Choosing the coordinates first leaves one fetch of the column and one of a
// texel, whether the pixel shows a wall, the floor or the ceiling.
#include "cells.glsl"
#include "level_footprint.glsl"
#include "material.glsl"
#include "maze_column.glsl"

layout(binding = UNIT_SPANS) uniform usampler2D columns;
layout(location = 0) out vec4 pixel;

void main() {
    Column column = unpack_column(texelFetch(columns, ivec2(gl_FragCoord.x, 0), 0));
    vec2 direction = ray_through(gl_FragCoord.x);
    float slope = slope_through(gl_FragCoord.y);

    bool downward = slope < 0.0;
    float rise = downward ? frame.eye.z : 1.0 - frame.eye.z;
    float level_depth = rise / max(abs(slope), 1e-6);
    bool on_face = column.depth <= level_depth;
    float depth = min(column.depth, level_depth);
    vec2 ground = frame.eye.xy + direction * depth;

#if VARIED_FLOORS
    uint level = table_entry(cell_index(downward ? floor_plane : ceiling_plane, ivec2(ground)));
#else
    uint level = downward ? frame.floor_surface : frame.ceiling_surface;
#endif
    Material material = material_at(
        on_face ? column.surface : level,
        on_face ? vec2(column.u, frame.eye.z + slope * depth) : ground,
        on_face ? vec2(column.footprint, depth * frame.pixel) : level_footprint(direction, depth, rise));

    pixel = vec4(fogged(material.colour * side_shade(on_face && column.crossed_y), depth), 1.0);
    // As in raycastergl, a sprite that pokes through the floor or the ceiling shows whole.
    gl_FragDepth = depth_value(MESHES != 0 ? depth : column.depth);
}
