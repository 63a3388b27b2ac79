// Sprite casting: frustum and occlusion culling of billboards. One invocation a sprite projects it,
// trims its transparent margins and the columns that walls hide, and keeps any that remain.
#include "common/compute.glsl"
#include "culling/occlusion.glsl"
#include "culling/visibility_mask.glsl"
#include "sprites/visible_sprite.glsl"

struct Sprite {
    vec3 centre;
    uint layer_and_brightness;
    vec2 size;
    uint opaque_bounds;
    uint tint_and_flash;
};

layout(std430, binding = BINDING_OBJECTS) restrict readonly buffer Sprites {
    Sprite sprites[];
};

void work_on(int index) {
    const float nearest = 0.1;
    Sprite sprite = sprites[index];
    vec3 view = to_view(sprite.centre);
    vec2 extent = sprite.size * (frame.focal / view.z);
    vec2 corner = to_screen(view) - 0.5 * extent;
    // Most sprites have wide transparent margins. Mipmapping may blur the edge a pixel into them.
    vec4 solid = unpackUnorm4x8(sprite.opaque_bounds);
    vec2 low = corner + max(solid.xy * extent - 1.0, 0.0);
    vec2 high = corner + min(solid.zw * extent + 1.0, extent);
    ivec2 rows = ivec2(clamp(ceil(vec2(low.y, high.y) - 0.5), 0.0, float(frame.size.y)));
    bool in_view = view.z > nearest && rows.x < rows.y;

    ivec2 columns = in_view ? columns_between(low.x, high.x) : ivec2(0);
    int band = in_view ? band_at(high.y) : 0;
    columns.x = find_unoccluded_column(columns.x, columns.y, 1, band, view.z);
    if (columns.x != columns.y) {
        columns.y = find_unoccluded_column(columns.y - 1, columns.x, -1, band, view.z) + 1;
        mark_visible(index);
        visible[index].rectangle = vec4(corner, extent);
        visible[index].position = vec4(sprite.centre, depth_value(view.z));
        visible[index].look = uvec4(columns.x | columns.y << 16, rows.x | rows.y << 16,
                                    sprite.layer_and_brightness, sprite.tint_and_flash);
    }
}
