// The raycast of any world: one invocation divides its column into spans. It follows the ray of the
// lowest row that is still unknown, and works out how many rows above that one see the same thing.
#include "common/compute.glsl"
#include "common/faces.glsl"
#include "raycast/span.glsl"

layout(binding = IMAGE_SPANS, rgba32ui) uniform restrict writeonly uimage2D spans;
layout(binding = IMAGE_REACH, r32f) uniform restrict writeonly image2D reaches;
// For each band of rows: the last span that starts below it, and a bit for each that starts in it.
layout(binding = IMAGE_BANDS, rg32ui) uniform restrict writeonly uimage2D bands;

// For each strip of columns, as zones.vert reads it.
layout(std430, binding = BINDING_VISIBLE) restrict buffer Zones {
    uint extents[][4];
};

struct Sighting {
    Span span;
    float end_slope; // Steeper rays see something else.
    float reach;     // The depth of its farthest part.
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

Sighting face_sighting(Face face, float height, vec2 direction) {
    Span span = Span(face.crossed_y ? face_across_y : face_across_x, 0, max(face.distance, 1e-4),
                     face.u, footprint_of(face, direction), face.tile);
    return Sighting(span, slope_to(height, face.distance), face.distance);
}

Sighting level_sighting(float height, float end_slope, float reach) {
    return Sighting(Span(level_surface, 0, height, 0.0, 0.0, 0u), end_slope, reach);
}

// Where the level ground that `ray` has come down on rises or drops away.
float end_of_level(GridRay ray, float level, float sight) {
    uint shape;
    do {
        advance(ray);
        shape = shape_at(ray.cell);
    } while (height_of(shape) == level && entry_of(ray) < sight);
    return entry_of(ray);
}

Sighting follow(GridRay ray, float slope, float sight) {
    if (slope > 0.0) {
        sight = min(sight, (frame.tallest - frame.eye.z) / slope);
    }
    Roofs roofs = Roofs(0.0, 0.0, 0.0);
    uint shape = shape_at(ray.cell);
    // An eye inside a wall sees out of it.
    shape = is_door(shape) || height_of(shape) < frame.eye.z ? shape : shape & SHAPE_ROOFED;
    float z_in;
    float z_out;
    Face panel = Face(infinity, 0.0, false, 0u);

    // The inner loop skips the cells where nothing happens; the outer one passes open doors.
    while (true) {
        while (true) {
            z_in = frame.eye.z + slope * entry_of(ray);
            z_out = frame.eye.z + slope * exit_of(ray);
            bool beneath = is_roofed(shape) && z_in < 1.0;
            if (min(z_in, z_out) < height_of(shape) || (beneath && z_out >= 1.0) ||
                entry_of(ray) >= sight) {
                break;
            }
            pass_cell(roofs, beneath, exit_of(ray));
            advance(ray);
            shape = shape_at(ray.cell);
        }
        if (!is_door(shape) || z_in >= 1.0 || entry_of(ray) >= sight) {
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
    Sighting seen;
    if (entry_of(ray) >= sight) {
        seen = Sighting(Span(open_sky, 0, 0.0, 0.0, 0.0, 0u), infinity, frame.sight);
    } else if (panel.distance < infinity && z_panel >= 0.0 && z_panel < panel_height) {
        seen = face_sighting(panel, panel_height, ray.direction);
    } else if (z_in < height_of(shape) && !in_doorway) {
        Face face = entry_face(ray, shape, z_in < 1.0);
        float height = face.tile == frame.jamb_tile ? panel_height : height_of(shape);
        seen = face_sighting(face, height, ray.direction);
    } else if (slope > 0.0) {
        seen = level_sighting(1.0, slope_to(1.0, roofs.run_entry), exit_of(ray));
        roofs.last_exit = roofs.exit_before_run;
    } else {
        float level = in_doorway ? 0.0 : height_of(shape);
        float end = min(panel.distance, end_of_level(ray, level, sight));
        seen = level_sighting(level, slope_to(level, end), end);
    }
    seen.end_slope = min(seen.end_slope, slope_to(1.0, roofs.last_exit));
    return seen;
}

// Beyond this there is only fog, or the flat top of the wall around the grid.
float sight_along(GridRay ray) {
    vec2 to_edge = (vec2(ray.ahead * (frame.grid_size + 4) - 2) - ray.origin) * ray.rate;
    return min(frame.sight, min(to_edge.x, to_edge.y));
}

ivec3 extent_of(Span span, int first_row) {
    bool sky = OPEN_SKY != 0 && span.kind == open_sky;
    bool nearest_floor = first_row == 0 && span.kind == level_surface && span.place == 0.0;
    int from_top = frame.size.y - first_row;
    return ivec3(sky ? 0 : span.end_row, sky ? from_top : 0, nearest_floor ? 0 : from_top);
}

void work_on(int x) {
    GridRay ray = start_ray(frame.eye.xy, ray_through(float(x) + 0.5));
    float sight = sight_along(ray);
    int band = 0;
    uvec2 band_spans = uvec2(-1, 0);
    float reach = 0.0;
    ivec3 extent = ivec3(0);

    for (int index = 0, row = 0; row < frame.size.y; ++index) {
        Sighting seen = follow(ray, slope_through(float(row) + 0.5), sight);
        float end_y = index == MAX_SPANS - 1 ? infinity
                                             : frame.horizon + min(seen.end_slope, 1e6) * frame.focal;
        seen.span.end_row = int(clamp(ceil(end_y - 0.5), float(row + 1), float(frame.size.y)));
        imageStore(spans, ivec2(x, index), pack_span(seen.span));

        band_spans.y |= 1u << (row % BAND_ROWS);
        reach = max(reach, min(seen.reach, frame.sight));
        extent = max(extent, extent_of(seen.span, row));
        row = seen.span.end_row;
        int finished_bands = (row + (row == frame.size.y ? BAND_ROWS - 1 : 0)) / BAND_ROWS;
        for (; band < finished_bands; ++band) {
            imageStore(bands, ivec2(x, band), uvec4(band_spans, 0u, 0u));
            imageStore(reaches, ivec2(x, band), vec4(reach));
            band_spans = uvec2(index, 0);
        }
    }
    for (int part = 0; part < 3; ++part) {
        atomicMax(extents[x / STRIP_COLUMNS][part], uint(extent[part]));
    }
}
