// Looks up what the raycast found for a pixel. Sprites, meshes and snow do their depth test against
// this, which costs less than writing the world to the depth buffer.
#include "common/frame.glsl"
#include "raycast/maze_column.glsl"
#include "raycast/span.glsl"

layout(binding = IMAGE_SPANS, rgba32ui) uniform restrict readonly uimage2D spans;
layout(binding = IMAGE_BANDS, rg32ui) uniform restrict readonly uimage2D bands;

Column column_at(int x) {
    return unpack_column(imageLoad(spans, ivec2(x, 0)));
}

int span_index_at(ivec2 at) {
    uvec2 band = imageLoad(bands, ivec2(at.x, uint(at.y) / BAND_ROWS)).xy;
    return int(band.x) + bitCount(band.y << (BAND_ROWS - 1 - (at.y & (BAND_ROWS - 1))));
}

Span span_at(int x, int index) {
    return unpack_span(imageLoad(spans, ivec2(x, index)));
}

// As in raycastergl, in a maze a sprite that pokes through the floor or the ceiling shows whole.
float depth_that_hides_sprites(vec2 at) {
#if SPANS
    Span span = span_at(int(at.x), span_index_at(ivec2(at)));
    return span.kind == open_sky ? infinity : depth_in(span, slope_through(at.y));
#else
    return column_at(int(at.x)).depth;
#endif
}

float world_depth(vec2 at) {
    float depth = depth_that_hides_sprites(at);
#if !SPANS
    float slope = slope_through(at.y);
    depth = min(depth, (slope < 0.0 ? frame.eye.z : 1.0 - frame.eye.z) * inverse_slope(slope));
#endif
    return depth;
}
