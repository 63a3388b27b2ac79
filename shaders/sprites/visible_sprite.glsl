// The output of spritecast.comp. sprite.vert reads the same members as vertex attributes.
#include "common/shared.h"

struct VisibleSprite {
    vec4 rectangle; // Its lower left corner and its size, in pixels.
    vec4 position;  // Its centre, and its value for the depth buffer.
    uvec4 look;     // The columns and rows to draw, its layer and brightness, its tint and flash.
    uint lights[4]; // At its corners, a byte a channel, as fractions of `max_light`.
};

layout(std430, binding = BINDING_VISIBLE) restrict buffer Visible {
    VisibleSprite visible[];
};
