// Lights the world at a reduced rate. One invocation takes LIGHT_BAND_ROWS rows of a pair of columns,
// and samples the light on their spans at a few of them, for draw_spans.frag to interpolate. Where a
// shadow's edge lies between two samples, bisection finds its exact row.
#include "common/compute.glsl"
#include "lights/lighting.glsl"
#include "lights/segment.glsl"
#include "raycast/world_depth.glsl"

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

// The part of one span that is in this invocation's band. Its `span` ends there too.
struct Piece {
    int x;
    int first_row;
    int index; // For `segment_texel`.
    Span span;
};

// Writes `words` to those of a piece's segments that hold any of the rows from `row` to `end_row`.
void store(Piece piece, int row, int end_row, uvec4 words) {
    end_row = min(end_row, piece.span.end_row);
    for (row = max(row, piece.first_row); row < end_row; row = segment_start(row, 0)) {
        imageStore(segments, segment_texel(piece.x, row, piece.index), words);
    }
}

// Lights `piece`, and reuses the result for `twin` in the next column. The first and last ramps are
// extended over any rows that only `twin` has.
void light_piece(Piece piece, Piece twin) {
    Target target = target_of(piece.x, piece.span, piece.first_row);
    vec4 low = sample_row(target, piece.first_row);
    for (int row = piece.first_row; row < piece.span.end_row;) {
        Ramp ramp = next_ramp(target, row, low);
        uvec4 words = pack_segment(low, ramp.rows.x, ramp.high, ramp.rows.y);
        store(piece, row, ramp.end_row, words);
        store(twin, row == piece.first_row ? 0 : row,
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

// Past the end of the band or the edge of the screen, returns sky, which needs no light.
Piece piece_at(int x, int first_row, int end_row) {
    bool exists = x < frame.size.x && first_row < end_row;
    int index = span_index_at(ivec2(x, first_row));
    Span span = exists ? span_at(x, index) : Span(open_sky, end_row, 0.0, 0, 0.0, 0u);
    Piece piece = Piece(x, first_row, segment_index(span, index), span);
    piece.span.end_row = min(span.end_row, end_row);
    return piece;
}

// The first piece from `row` up that is not sky, if there is one.
Piece lit_piece_from(int x, int row, int end_row) {
    Piece piece;
    do {
        piece = piece_at(x, row, end_row);
        row = piece.span.end_row;
    } while (piece.span.kind == open_sky && row < end_row);
    piece.first_row = piece.span.kind == open_sky ? end_row : piece.first_row;
    return piece;
}

// Neighbouring invocations take neighbouring columns, whose work is alike.
void work_on(int index) {
    const Piece nothing = Piece(0, 0, 0, Span(open_sky, 0, 0.0, 0, 0.0, 0u));
    int pairs = (frame.size.x + 1) / 2;
    int x = 2 * (index % pairs);
    ivec2 rows = ivec2(index / pairs * LIGHT_BAND_ROWS);
    int end_row = min(rows.x + LIGHT_BAND_ROWS, frame.size.y);

    Piece left = lit_piece_from(x, rows.x, end_row);
    Piece right = lit_piece_from(x + 1, rows.y, end_row);
    while (min(left.first_row, right.first_row) < end_row) {
        // The column that is behind goes on alone, until the two are alike again.
        bool twins = alike(left, right);
        bool left_leads = twins || left.first_row <= right.first_row;
        light_piece(left_leads ? left : right, twins ? right : nothing);
        rows.x = left_leads ? left.span.end_row : left.first_row;
        rows.y = twins || !left_leads ? right.span.end_row : right.first_row;
        left = lit_piece_from(x, rows.x, end_row);
        right = lit_piece_from(x + 1, rows.y, end_row);
    }
}
