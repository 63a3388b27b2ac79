// The light buffer's format. A segment is the part of a span within one block of SEGMENT_ROWS rows.
// Its texel holds the light at two rows, to be interpolated between them.
#include "raycast/span.glsl"

const vec4 light_steps = vec4(1023.0, 1023.0, 1023.0, 65535.0);

// The nearest ceiling has the same index in every column, so that its zone needs no look-up.
const int nearest_ceiling_index = MAX_SPANS;

int segment_index(Span span, int span_index) {
    return is_nearest_ceiling(span) ? nearest_ceiling_index : span_index;
}

// Adding the span's index gives separate texels to spans that share a block of rows.
ivec2 segment_texel(int x, int row, int span_index) {
    return ivec2(x, int(uint(row) / SEGMENT_ROWS) + span_index);
}

uvec4 pack_segment(vec4 low, int low_row, vec4 high, int high_row) {
    ivec4 a = ivec4(min(low / max_light, 1.0) * light_steps + 0.5);
    ivec4 b = ivec4(min(high / max_light, 1.0) * light_steps + 0.5);
    int rate = int(32767.0 / float(max(high_row - low_row, 1)));
    return uvec4(a.r | a.g << 10 | a.b << 20, b.r | b.g << 10 | b.b << 20, a.a | b.a << 16,
                 low_row | rate << 16);
}

vec4 light_in_segment(uvec4 words, int row) {
    // The channels are left where they are in the word, and scaled down at the end.
    const uvec3 units = uvec3(1, 1 << 10, 1 << 20);
    vec4 low = vec4(ivec4(words.xxx & (1023u * units), words.z & 0xFFFFu));
    vec4 high = vec4(ivec4(words.yyy & (1023u * units), words.z >> 16));
    float along = float((row - int(words.w & 0xFFFFu)) * int(words.w >> 16)) * (1.0 / 32767.0);
    return (low + (high - low) * clamp(along, 0.0, 1.0)) * (max_light / light_steps / vec4(units, 1));
}
