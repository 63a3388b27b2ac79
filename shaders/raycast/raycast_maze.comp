// The classic Wolf3D raycast, for a maze whose walls all reach the ceiling: one invocation runs the
// DDA to the one face that its column shows.
#include "common/faces.glsl"
#include "common/fixed_point.glsl"
#include "raycast/hi_z.glsl"
#include "raycast/maze_column.glsl"
#include "raycast/zones.glsl"

layout(binding = IMAGE_SPANS, rgba32ui) uniform restrict writeonly uimage2D columns;

// The loop terminates, because everything outside the grid is a wall.
Face first_face(GridRay ray) {
    uint shape = shape_at(ray.cell);
    while (true) {
#if DOORS
        if (is_door(shape)) {
            Face panel = panel_face(ray, shape);
            if (panel.distance < infinity) {
                return panel;
            }
        }
#endif
        do {
            advance(ray);
            shape = shape_at(ray.cell);
        } while (height_of(shape) == 0.0);
        if (!is_door(shape)) {
            return entry_face(ray, shape, true);
        }
    }
}

void cast_column(int x) {
    vec2 direction = ray_through(float(x) + 0.5);
    Face face = first_face(start_ray(frame.eye.xy, direction));
    float depth = max(face.distance, 1e-4);
    Column column = Column(depth, int(face.u * fixed_one), footprint_of(face, direction),
                           table_entry(storey_texel(face.tile, 0)), face.crossed_y);
    imageStore(columns, ivec2(x, 0), pack_column(column));
    imageStore(hi_z, ivec2(x, 0), vec4(min(depth, frame.view_distance)));
    int foot = row_at(-frame.eye.z / depth);
    int head = row_at((1.0 - frame.eye.z) / depth);
    add_to_zones(x, Divisions(foot, foot, head, frame.size.y, frame.size.y));
}
