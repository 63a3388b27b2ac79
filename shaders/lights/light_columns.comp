// Lights the world at a reduced rate. One invocation for each pair of columns samples the light on
// their spans at a few dozen rows, for draw_spans.frag to interpolate. Where a shadow's edge lies
// between two samples, bisection finds its exact row.
#include "common/compute.glsl"
#include "lights/lighting.glsl"
#include "lights/segment.glsl"
#include "raycast/span.glsl"

layout(binding = IMAGE_SPANS, rgba32ui) uniform restrict readonly uimage2D spans;
layout(binding = IMAGE_SEGMENTS, rgba32ui) uniform restrict writeonly uimage2D segments;

// The span that is being lit.
struct Target {
    int x;
    vec2 direction;
    Span span;
    vec3 normal;
    vec2 shadow; // From `sun_shadow`. All rows of a face share it.
};

// The point that a row shows, offset along the normal so that it lies outside the wall's cell.
vec3 point_at(Target target, int row, out float depth) {
    float slope = slope_through(float(row) + 0.5);
    depth = depth_in(target.span, slope);
    return frame.eye + vec3(target.direction, slope) * depth + target.normal * 0.004;
}

Target target_of(int x, Span span, int first_row) {
    vec2 direction = ray_through(float(x) + 0.5);
    vec3 axis =
        vec3(equal(uvec3(span.kind), uvec3(face_across_x, face_across_y, horizontal_surface)));
    vec3 normal = axis * sign(vec3(-direction, frame.eye.z - span.place));
    Target target = Target(x, direction, span, normal, unshadowed);
    if (is_face(span) && dot(normal, frame.sunlight_direction) > 0.0) {
        float depth;
        vec3 bottom = point_at(target, first_row, depth);
        target.shadow = sun_shadow(bottom.xy, bottom.z, point_at(target, span.end_row, depth).z);
    }
    return target;
}

vec4 sample_row(Target target, int row) {
    float depth;
    vec3 point = point_at(target, row, depth);
    vec2 shadow = target.shadow;
    if (target.normal.z > 0.0) {
        shadow = sun_shadow(point.xy, point.z, point.z);
    }
    return light_on(Receiver(point, target.normal, 0.0, cluster_at(float(target.x) + 0.5, depth),
                             in_sunlight(shadow, point.z)));
}

// How many rows may lie between two samples: more where the surface is near.
int stride_at(Target target, int row) {
    float most_rows = frame.focal / 15.0;
    float slope = slope_through(float(row) + 0.5);
    float rows_per_cell = frame.focal / depth_in(target.span, slope);
    return int(min(rows_per_cell * (is_face(target.span) ? 0.35 : 0.45 * abs(slope)), most_rows));
}

// The start of the last segment within `stride` of `row`, or else of the next one.
int segment_start(int row, int stride) {
    return (row + max(stride, SEGMENT_ROWS)) & -SEGMENT_ROWS;
}

// A linear interpolation of the light, from one sample to the next.
struct Ramp {
    int end_row; // It covers the rows below this one.
    vec4 high;   // The light at its upper end.
    ivec2 rows;  // The rows between which the light changes.
};

// Adaptive sampling: where the light changes abruptly, the ramp is halved until it is one segment
// long, and then bisected toward the half that holds nearly all of the change. One loop does both,
// because llvmpipe runs the body of every loop at least once.
Ramp next_ramp(Target target, int row, vec4 low) {
    int last_row = target.span.end_row - 1;
    int stride = stride_at(target, row);
    // Where one segment spans many cells, a change is no sign of an edge.
    float threshold = stride < 2 ? infinity : 0.07;
    Ramp ramp = Ramp(segment_start(row, stride), low, ivec2(row));
    bool narrowing = false;
    while (true) {
        int probe = narrowing ? (ramp.rows.x + ramp.rows.y) >> 1 : min(ramp.end_row, last_row);
        vec4 light = sample_row(target, probe);
        ramp.high = narrowing ? ramp.high : light;
        float change = luminance(ramp.high.rgb - low.rgb);
        float part = narrowing ? luminance(light.rgb - low.rgb) / change : 1.0;
        bool abrupt =
            abs(change) > threshold * luminance(ramp.high.rgb + low.rgb) && abs(part - 0.5) > 0.3;
        if (abrupt || !narrowing) {
            ramp.rows = part < 0.5 ? ivec2(probe, ramp.rows.y) : ivec2(ramp.rows.x, probe);
        }
        if (!abrupt || ramp.rows.y - ramp.rows.x <= 1) {
            return ramp;
        }
        narrowing = ramp.end_row - row <= SEGMENT_ROWS;
        ramp.end_row = segment_start(row, (ramp.end_row - row) >> 1);
    }
}

// One span of one column.
struct Piece {
    int x;
    int first_row;
    Span span;
};

// Writes `words` to those of a piece's segments that hold any of the rows from `row` to `end_row`.
void store(Piece piece, int index, int row, int end_row, uvec4 words) {
    end_row = min(end_row, piece.span.end_row);
    for (row = max(row, piece.first_row); row < end_row; row = segment_start(row, 0)) {
        imageStore(segments, segment_texel(piece.x, row, index), words);
    }
}

// Lights `piece`, and reuses the result for `twin` in the next column. The first and last ramps are
// extended over any rows that only `twin` has.
void light_piece(Piece piece, Piece twin, int index) {
    Target target = target_of(piece.x, piece.span, piece.first_row);
    vec4 low = sample_row(target, piece.first_row);
    for (int row = piece.first_row; row < piece.span.end_row;) {
        Ramp ramp = next_ramp(target, row, low);
        uvec4 words = pack_segment(low, ramp.rows.x, ramp.high, ramp.rows.y);
        store(piece, index, row, ramp.end_row, words);
        store(twin, index, row == piece.first_row ? 0 : row,
              ramp.end_row < piece.span.end_row ? ramp.end_row : frame.size.y, words);
        low = ramp.high;
        row = ramp.end_row;
    }
}

// Whether two neighbouring spans are similar enough to share their light.
bool alike(Piece a, Piece b) {
    ivec2 shift = abs(ivec2(a.first_row - b.first_row, a.span.end_row - b.span.end_row));
    return a.span.kind == b.span.kind && abs(a.span.place - b.span.place) <= 0.02 * a.span.place &&
           max(shift.x, shift.y) <= SEGMENT_ROWS / 2;
}

// Past the top of the column or the edge of the screen, returns sky, which needs no light.
Piece piece_at(int x, int index, int first_row) {
    bool exists = x < frame.size.x && first_row < frame.size.y;
    return Piece(x, first_row, exists ? unpack_span(imageLoad(spans, ivec2(x, index)))
                                      : Span(open_sky, frame.size.y, 0.0, 0.0, 0.0, 0u));
}

void work_on(int pair) {
    const Piece nothing = Piece(0, 0, Span(open_sky, 0, 0.0, 0.0, 0.0, 0u));
    ivec2 rows = ivec2(0);
    for (int index = 0; min(rows.x, rows.y) < frame.size.y; ++index) {
        Piece left = piece_at(2 * pair, index, rows.x);
        Piece right = piece_at(2 * pair + 1, index, rows.y);
        bool twins = alike(left, right);
        int last_side = twins || right.span.kind == open_sky ? 0 : 1;
        for (int side = left.span.kind == open_sky ? 1 : 0; side <= last_side; ++side) {
            light_piece(side == 0 ? left : right, twins ? right : nothing, index);
        }
        rows = ivec2(left.span.end_row, right.span.end_row);
    }
}
