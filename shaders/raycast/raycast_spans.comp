// The raycast for walls of any height: one invocation divides its column into spans. It traces the
// ray of the lowest row not yet covered, and works out how many rows above it hit the same surface.
#include "common/fog.glsl"
#include "common/faces.glsl"
#include "common/fixed_point.glsl"
#include "raycast/hi_z.glsl"
#include "raycast/span.glsl"
#include "raycast/zones.glsl"

layout(binding = IMAGE_SPANS, rgba32ui) uniform restrict writeonly uimage2D spans;
// For each band of rows: the last span that starts below it, and a bit for each row in it where a
// span starts. `span_index_at` finds a pixel's span from these with a population count.
layout(binding = IMAGE_BANDS, rg32ui) uniform restrict writeonly uimage2D bands;

struct Hit {
    Span span;
    float end_slope; // Steeper rays see something else.
    float max_depth; // The depth of its farthest part.
};

// The roofs that a ray has passed beneath. A steeper ray would strike them.
struct Roofs {
    float last_exit;
    float run_entry;       // Where the unbroken roof over the ray's head began,
    float exit_before_run; // and where the one before that ended.
};

float slope_to(float height, float depth) {
    return (height - frame.eye.z) / max(depth, 1e-6);
}

void pass_cell(inout Roofs roofs, bool beneath, float exit) {
    roofs.last_exit = beneath ? exit : roofs.last_exit;
    roofs.run_entry = beneath ? roofs.run_entry : exit;
    roofs.exit_before_run = beneath ? roofs.exit_before_run : roofs.last_exit;
}

Hit face_hit(Face face, float height, vec2 direction) {
    Span span = Span(face.crossed_y ? face_across_y : face_across_x, 0, max(face.distance, 1e-4),
                     int(face.u * fixed_one), footprint_of(face, direction), face.tile);
    return Hit(span, slope_to(height, face.distance), face.distance);
}

Hit horizontal_hit(float height, float end_slope, float max_depth) {
    return Hit(Span(horizontal_surface, 0, height, 0, 0.0, 0u), end_slope, max_depth);
}

// The depth at which the floor or wall top that `ray` has hit rises or drops away.
float end_of_level(GridRay ray, float level, float view_distance) {
    uint shape;
    do {
        advance(ray);
        shape = shape_at(ray.cell);
    } while (height_of(shape) == level && entry_of(ray) < view_distance);
    return entry_of(ray);
}

// Leaves `start` in the farthest cell that every steeper ray is sure to reach.
Hit trace(inout GridRay start, float slope, float view_distance) {
    GridRay ray = start;
    if (slope > 0.0) {
        view_distance = min(view_distance, (frame.tallest - frame.eye.z) / slope);
    }
    Roofs roofs = Roofs(0.0, entry_of(ray), 0.0);
    uint shape = shape_at(ray.cell);
    // An eye inside a wall sees out of it.
    bool around_eye = ray.cell == ivec2(floor(ray.origin)) && height_of(shape) >= frame.eye.z;
    shape = around_eye && !is_door(shape) ? shape & SHAPE_ROOFED : shape;
    bool in_the_open = true;
    float z_in;
    float z_out;
    Face panel = Face(infinity, 0.0, false, 0u);

    // The inner loop skips the cells where nothing happens; the outer one passes open doors.
    while (true) {
        while (true) {
            z_in = frame.eye.z + slope * entry_of(ray);
            z_out = frame.eye.z + slope * exit_of(ray);
            bool beneath = is_roofed(shape) && z_in < 1.0;
            start.cell = in_the_open ? ray.cell : start.cell;
            in_the_open = in_the_open && !beneath && !is_door(shape);
            if (min(z_in, z_out) < height_of(shape) || (beneath && z_out >= 1.0) ||
                entry_of(ray) >= view_distance) {
                break;
            }
            pass_cell(roofs, beneath, exit_of(ray));
            advance(ray);
            shape = shape_at(ray.cell);
        }
        if (!is_door(shape) || z_in >= 1.0 || entry_of(ray) >= view_distance) {
            break;
        }
        panel = panel_face(ray, shape);
        float z_panel = frame.eye.z + slope * min(panel.distance, exit_of(ray));
        bool blocked = panel.distance < infinity && z_panel < min(height_of(shape), 1.0);
        if (blocked || z_out < 0.0 || (z_out >= 1.0 && is_roofed(shape))) {
            break;
        }
        pass_cell(roofs, is_roofed(shape), exit_of(ray));
        panel.distance = infinity;
        advance(ray);
        shape = shape_at(ray.cell);
    }

    bool in_doorway = is_door(shape) && z_in < 1.0;
    float z_panel = frame.eye.z + slope * panel.distance;
    float panel_height = min(height_of(shape), 1.0);
    Hit hit;
    if (entry_of(ray) >= view_distance) {
        hit = Hit(Span(open_sky, 0, 0.0, 0, 0.0, 0u), infinity, frame.view_distance);
    } else if (panel.distance < infinity && z_panel >= 0.0 && z_panel < panel_height) {
        hit = face_hit(panel, panel_height, ray.direction);
    } else if (z_in < height_of(shape) && !in_doorway) {
        Face face = entry_face(ray, shape, z_in < 1.0);
        float height = face.tile == frame.jamb_tile ? panel_height : height_of(shape);
        hit = face_hit(face, height, ray.direction);
    } else if (slope > 0.0) {
        hit = horizontal_hit(1.0, slope_to(1.0, roofs.run_entry), exit_of(ray));
        roofs.last_exit = roofs.exit_before_run;
    } else {
        float level = in_doorway ? 0.0 : height_of(shape);
        float end = min(panel.distance, end_of_level(ray, level, view_distance));
        hit = horizontal_hit(level, slope_to(level, end), end);
    }
    hit.end_slope = min(hit.end_slope, slope_to(1.0, roofs.last_exit));
    return hit;
}

// The depth beyond which there is only fog, or the flat top of the wall around the grid.
float view_distance_along(GridRay ray, float fog_end) {
    vec2 to_edge = (vec2(ray.ahead * (frame.grid_size + 4) - 2) - ray.origin) * ray.rate;
    return min(fog_end, min(to_edge.x, to_edge.y));
}

// Call for each span of a column, from the bottom up.
void divide_by(inout Divisions rows, Span span, int first_row, float fog_end) {
    bool sky = OPEN_SKY != 0 && span.kind == open_sky;
    bool level = span.kind == horizontal_surface;
    bool shows_sky = sky || (HAZE != 0 && is_face(span) && span.place > dissolve_start * fog_end);
    rows.floor_end = level && first_row == 0 && span.place == 0.0 ? span.end_row : rows.floor_end;
    rows.levels_end = level && !is_nearest_ceiling(span) ? span.end_row : rows.levels_end;
    rows.ceiling_start = is_nearest_ceiling(span) ? first_row : rows.ceiling_start;
    rows.world_end = sky ? rows.world_end : span.end_row;
    rows.sky_start = shows_sky ? min(rows.sky_start, first_row) : rows.sky_start;
}

void cast_column(int x) {
    GridRay ray = start_ray(frame.eye.xy, ray_through(float(x) + 0.5));
    float fog_end = frame.view_distance / fog_stretch(float(x) + 0.5);
    float view_distance = view_distance_along(ray, fog_end);
    int band = 0;
    uvec2 band_spans = uvec2(-1, 0);
    float max_depth = 0.0;
    Divisions divisions = Divisions(0, 0, frame.size.y, 0, frame.size.y);

    for (int index = 0, row = 0; row < frame.size.y; ++index) {
        Hit hit = trace(ray, slope_through(float(row) + 0.5), view_distance);
        hit.span.end_row =
            index == MAX_SPANS - 1 ? frame.size.y : max(row_at(hit.end_slope), row + 1);
        imageStore(spans, ivec2(x, index), pack_span(hit.span));

        band_spans.y |= 1u << (row % BAND_ROWS);
        max_depth = max(max_depth, min(hit.max_depth, fog_end));
        divide_by(divisions, hit.span, row, fog_end);
        row = hit.span.end_row;
        int finished_bands = (row + (row == frame.size.y ? BAND_ROWS - 1 : 0)) / BAND_ROWS;
        for (; band < finished_bands; ++band) {
            imageStore(bands, ivec2(x, band), uvec4(band_spans, 0u, 0u));
            imageStore(hi_z, ivec2(x, band), vec4(max_depth));
            band_spans = uvec2(index, 0);
        }
    }
    add_to_zones(x, divisions);
}
