// One bit for each thing, which a culling pass sets if the thing is visible. compact.comp then
// lists those in the order of their numbers. The atomics only set bits and add up, so their own
// order changes nothing.
#include "common/shared.h"

layout(std430, binding = BINDING_MARKS) restrict buffer Marks {
    uint marks_in_block[MARK_BLOCKS];
    uint marks[];
};

void mark_visible(int thing) {
    atomicOr(marks[thing / 32], 1u << (thing % 32));
    atomicAdd(marks_in_block[thing / MARKS_A_BLOCK], 1u);
}
