// Frustum culling and occlusion culling, against a hierarchical Z (Hi-Z) buffer of two levels.
//
// The fine level has, for each column and each band of rows, the greatest depth in that band or
// below it. The coarse level has the same for blocks of columns: see raycast/hi_z.glsl.
#include "common/frame.glsl"

layout(binding = IMAGE_HI_Z, r32f) uniform restrict readonly image2D hi_z;

int band_at(float y) {
    return SPANS != 0 ? int(clamp(y, 0.0, float(frame.size.y - 1))) / BAND_ROWS : 0;
}

// The half-open range of columns whose centres lie between two screen xs.
ivec2 columns_between(float left, float right) {
    return ivec2(clamp(ceil(vec2(left, right) - 0.5), 0.0, float(frame.size.x)));
}

// Scans from column `x` toward `end` in steps of `heading`, 1 or -1, for the first column that does
// not occlude `depth`. Skips whole blocks that do. Returns `end` if there is none.
int find_unoccluded_column(int x, int end, int heading, int band, float depth) {
    while ((end - x) * heading > 0) {
        int block = int(uint(x) / BLOCK_COLUMNS);
        if (imageLoad(hi_z, ivec2(x, band)).x > depth) {
            return x;
        }
        bool block_occludes = imageLoad(hi_z, ivec2(frame.size.x + block, band)).x <= depth;
        int next_block = block * BLOCK_COLUMNS + (heading > 0 ? BLOCK_COLUMNS : -1);
        x = block_occludes ? next_block : x + heading;
    }
    return end;
}

// A conservative test of a vertical bounding cylinder. `top` is the centre of its upper cap.
bool may_be_visible(vec3 top, float radius) {
    vec3 view = to_view(top);
    vec2 depths = max(view.z + vec2(-radius, radius), near_plane);
    vec2 scales = frame.focal / depths;
    vec2 lefts = (view.x - radius) * scales;
    vec2 rights = (view.x + radius) * scales;
    vec2 tops = view.y * scales;
    float middle = 0.5 * float(frame.size.x);
    ivec2 columns =
        columns_between(middle + min(lefts.x, lefts.y), middle + max(rights.x, rights.y));
    float top_y = frame.horizon + max(tops.x, tops.y);
    if (view.z + radius < near_plane || top_y < 0.0 || depths.x >= frame.view_distance) {
        columns.y = columns.x;
    }
    return find_unoccluded_column(columns.x, columns.y, 1, band_at(top_y), depths.x) != columns.y;
}
