// The record of cull_lights.comp's list, and of update_lights.comp's.
#include "common/shared.h"

struct VisibleLight {
    vec4 position; // Its w is the radius.
    vec3 power;
    int row;       // Of the lights image.
};

layout(std430, binding = BINDING_VISIBLE) restrict buffer Visible {
    VisibleLight visible[];
};
