// Tells what is off the screen or behind walls. A column's reach at a band is the depth of the
// farthest thing that it shows in that band or below it.
#include "common/frame.glsl"

layout(binding = IMAGE_REACH, r32f) uniform restrict readonly image2D reaches;

int band_at(float y) {
    return SPANS != 0 ? int(clamp(y, 0.0, float(frame.size.y - 1))) / BAND_ROWS : 0;
}

// The columns whose middles lie between two screen xs, as a first one and one past the last.
ivec2 columns_between(float left, float right) {
    return ivec2(clamp(ceil(vec2(left, right) - 0.5), 0.0, float(frame.size.x)));
}

// Goes from column `x` toward `end` by `heading`, 1 or -1, to the first one that reaches past
// `depth`. Gives `end` where there is none.
int find_open_column(int x, int end, int heading, int band, float depth) {
    while ((end - x) * heading > 0) {
        int block = int(uint(x) / BLOCK_COLUMNS);
        if (imageLoad(reaches, ivec2(x, band)).x > depth) {
            return x;
        }
        bool block_shut = imageLoad(reaches, ivec2(frame.size.x + block, band)).x <= depth;
        int next_block = block * BLOCK_COLUMNS + (heading > 0 ? BLOCK_COLUMNS : -1);
        x = block_shut ? next_block : x + heading;
    }
    return end;
}

// Whether any of an upright cylinder may be visible. `top` is the middle of its upper end.
bool may_be_visible(vec3 top, float radius) {
    vec3 view = to_view(top);
    vec2 depths = max(view.z + vec2(-radius, radius), near_plane);
    vec2 scales = frame.focal / depths;
    vec2 lefts = (view.x - radius) * scales;
    vec2 rights = (view.x + radius) * scales;
    vec2 tops = view.y * scales;
    float middle = 0.5 * float(frame.size.x);
    ivec2 columns = columns_between(middle + min(lefts.x, lefts.y), middle + max(rights.x, rights.y));
    float top_y = frame.horizon + max(tops.x, tops.y);
    if (view.z + radius < near_plane || top_y < 0.0 || depths.x >= frame.sight) {
        columns.y = columns.x;
    }
    return find_open_column(columns.x, columns.y, 1, band_at(top_y), depths.x) != columns.y;
}
