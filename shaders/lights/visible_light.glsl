// The output of cull_lights.comp. light_shadows.comp copies it into the lights image.
#include "common/shared.h"

struct VisibleLight {
    vec4 position; // Its w is the radius.
    vec4 power;    // Its alpha is 1 under a roof.
};

layout(std430, binding = BINDING_VISIBLE) restrict buffer Visible {
    VisibleLight visible[];
};
