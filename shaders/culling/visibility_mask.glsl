// The visibility mask: one bit for each object, which a culling pass sets if it is visible.
// compact.comp then lists those in index order. The atomics only OR and add, so the result does not
// depend on the order of invocations.
#include "common/shared.h"

layout(std430, binding = BINDING_MASK) restrict buffer VisibilityMask {
    uint visible_in_block[MASK_BLOCKS];
    uint visibility_mask[];
};

void mark_visible(int object) {
    atomicOr(visibility_mask[object / 32], 1u << (object % 32));
    atomicAdd(visible_in_block[object / MASK_BLOCK_BITS], 1u);
}
