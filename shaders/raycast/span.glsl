// A span: a run of rows in one column that show the same surface. A column's spans cover it from
// the bottom up, without gaps or overlaps.
#include "common/frame.glsl"

const uint face_across_x = 0u;
const uint face_across_y = 1u;
const uint horizontal_surface = 2u; // A floor, a ceiling or the top of a low wall.
const uint open_sky = 3u;

struct Span {
    uint kind;
    int end_row;     // The first row above it.
    float place;     // A face's depth, or a level surface's height.
    int u;           // These three describe a face. This is in fixed point.
    float footprint;
    uint tile;
};

uvec4 pack_span(Span span) {
    return uvec4(floatBitsToUint(vec2(span.place, span.footprint)), span.u,
                 span.tile | span.kind << 12 | uint(span.end_row) << 16);
}

Span unpack_span(uvec4 words) {
    vec2 values = uintBitsToFloat(words.xy);
    return Span((words.w >> 12) & 3u, int(words.w >> 16), values.x, int(words.z), values.y,
                words.w & 0xFFFu);
}

bool is_face(Span span) {
    return span.kind < horizontal_surface;
}

bool is_nearest_ceiling(Span span) {
    return span.kind == horizontal_surface && span.place == 1.0 && span.end_row == frame.size.y;
}

// The depth at which the ray of this slope meets the span's surface.
float depth_in(Span span, float slope) {
    return is_face(span) ? span.place : abs(span.place - frame.eye.z) * inverse_slope(slope);
}
