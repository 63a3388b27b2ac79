// A rectangle for each strip of columns, over the rows of one zone. From the bottom up, the zones
// are floor, mixed, faces, skyline, mixed again and ceiling, with the sky behind them. Each has a
// specialised fragment shader, so that few pixels pay for the general one.
#include "world/floor_casting.glsl"

// As raycast/zones.glsl writes them.
layout(location = 0) in uvec4 extents[2];

noperspective out float slope;
#if ZONE == ZONE_FLOOR || ZONE == ZONE_CEILING
flat out Plane only_plane;
#elif ZONE == ZONE_SKY
noperspective out float above_fog; // From 0, where the sky has the fog's colour, to 1.
#if LLVMPIPE
flat out Sky sky;
#endif
#endif

// `upper` picks the second of the mixed zones.
ivec2 rows_of_zone(bool upper) {
    int top = frame.size.y;
    int world_end = int(extents[1].x);
    int floor_end = top - int(extents[0].x);
    int faces_start = int(extents[0].y);
    int faces_end = max(faces_start, min(top - int(extents[0].z), world_end));
    int ceiling_start = int(extents[0].w);
    int sky_start = top - int(extents[1].y);
#if ZONE == ZONE_FLOOR
    return ivec2(0, floor_end);
#elif ZONE == ZONE_MIXED
    return upper ? ivec2(faces_end, min(ceiling_start, world_end)) : ivec2(floor_end, faces_start);
#elif ZONE == ZONE_FACES
    return ivec2(faces_start, clamp(sky_start, faces_start, faces_end));
#elif ZONE == ZONE_SKYLINE
    return ivec2(clamp(sky_start, faces_start, faces_end), faces_end);
#elif ZONE == ZONE_CEILING
    return ivec2(ceiling_start, top);
#else
    return ivec2(sky_start, top);
#endif
}

void main() {
    pass_frame();
#if ZONE == ZONE_FLOOR || ZONE == ZONE_CEILING
    only_plane = plane_at(ZONE == ZONE_FLOOR ? 0.0 : 1.0);
#elif ZONE == ZONE_SKY && LLVMPIPE
    sky = uniforms.sky;
#endif
#if LLVMPIPE
    // A line as wide as the strip, which has no diagonal along which blocks are shaded twice.
    vec2 corner = vec2(0.5, gl_VertexID & 1);
    ivec2 rows = rows_of_zone(gl_VertexID >= 2);
#else
    // Two triangles, with the corners 0, 1, 2 and 1, 2, 3.
    int number = gl_VertexID % 3 + gl_VertexID / 3 % 2;
    vec2 corner = vec2(number & 1, number >> 1);
    ivec2 rows = rows_of_zone(gl_VertexID >= 6);
#endif
    float row = float(corner.y == 0.0 ? rows.x : rows.y);
    slope = slope_through(row);
#if ZONE == ZONE_SKY
    // Wherever a wall could be lost in the fog, the sky has the fog's colour too. In haze, the tall
    // ones dissolve instead.
    float tallest = HAZE != 0 ? 5.0 : frame.tallest;
    float skyline = max(tallest - frame.eye.z, 0.0) / frame.view_distance;
    above_fog = (slope - 0.6 * skyline) / (0.8 * skyline + 0.15);
#endif
    // The viewport is a whole number of strips wide.
    vec2 size = vec2((frame.size.x + STRIP_COLUMNS - 1) / STRIP_COLUMNS, frame.size.y);
    gl_Position = vec4(2.0 * vec2(float(gl_InstanceID) + corner.x, row) / size - 1.0, 0.0, 1.0);
}
