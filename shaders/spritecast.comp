// One invocation a sprite: projects it, trims it to the columns where no wall hides it, and adds
// what is left to the list that is drawn.
#include "compute.glsl"
#include "draw_command.glsl"
#include "occlusion.glsl"

struct Sprite {
    vec3 centre;
    uint layer;
    vec2 size;
    uint tint_and_flash;
    uint full_bright;
};

struct VisibleSprite {
    vec4 rectangle; // Its lower left corner and its size, in pixels.
    vec4 place;     // Its centre, and its value for the depth buffer.
    uvec4 look;     // The columns to draw, its layer, its tint and flash, and whether it is bright.
};

layout(std430, binding = BINDING_THINGS) restrict readonly buffer Sprites {
    Sprite sprites[];
};
layout(std430, binding = BINDING_VISIBLE) restrict writeonly buffer Visible {
    VisibleSprite visible[];
};

void work_on(int index) {
    const float nearest = 0.1;
    Sprite sprite = sprites[index];
    vec3 view = to_view(sprite.centre);
    vec2 extent = sprite.size * (frame.focal / view.z);
    vec2 corner = to_screen(view) - 0.5 * extent;
    float top = corner.y + extent.y;
    bool in_view = view.z > nearest && top > 0.0 && corner.y < float(frame.size.y);

    ivec2 columns = in_view ? columns_between(corner.x, corner.x + extent.x) : ivec2(0);
    int band = in_view ? band_at(top) : 0;
    columns.x = find_open_column(columns.x, columns.y, 1, band, view.z);
    if (columns.x != columns.y) {
        columns.y = find_open_column(columns.y - 1, columns.x, -1, band, view.z) + 1;
        // The list's order changes from frame to frame, so it must not settle a tie in depth.
        float depth = depth_value(view.z) - float(index % 61) * exp2(-23.0);
        visible[atomicAdd(commands[0].instance_count, 1u)] = VisibleSprite(
            vec4(corner, extent), vec4(sprite.centre, depth),
            uvec4(columns.x | columns.y << 16, sprite.layer, sprite.tint_and_flash, sprite.full_bright));
    }
}
