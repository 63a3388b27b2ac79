// Stream compaction. Each invocation takes one word of the visibility mask, and copies the visible
// records into a list with no gaps. The first few also write one indirect draw command each.
#include "common/compute.glsl"
#include "culling/draw_command.glsl"
#include "culling/visibility_mask.glsl"

layout(std430, binding = BINDING_OBJECTS) restrict readonly buffer Records {
    uvec4 records[];
};
layout(std430, binding = BINDING_VISIBLE) restrict writeonly buffer List {
    uvec4 list[];
};
// Each draw as it would be if everything were visible.
layout(std430, binding = BINDING_GROUPS) restrict readonly buffer FullDraws {
    DrawCommand full_draws[];
};

// An exclusive prefix sum of the mask: how many visible objects have a lower index.
uint visible_before(uint object) {
    int word = int(object) / 32;
    int block = int(object) / MASK_BLOCK_BITS;
    uint sum = uint(bitCount(visibility_mask[word] & ((1u << (object % 32u)) - 1u)));
    for (int earlier = 0; earlier < block; ++earlier) {
        sum += visible_in_block[earlier];
    }
    for (int earlier = block * (MASK_BLOCK_BITS / 32); earlier < word; ++earlier) {
        sum += uint(bitCount(visibility_mask[earlier]));
    }
    return sum;
}

void copy_visible(int word) {
    uint bits = word < visibility_mask.length() ? visibility_mask[word] : 0u;
    int slot = int(visible_before(bits != 0u ? uint(32 * word) : 0u));
    for (; bits != 0u; bits &= bits - 1u, ++slot) {
        int object = 32 * word + findLSB(bits);
        for (int part = 0; part < RECORD_VECTORS; ++part) {
            list[slot * RECORD_VECTORS + part] = records[object * RECORD_VECTORS + part];
        }
    }
}

void work_on(int index) {
    copy_visible(index);
    if (index < full_draws.length()) {
        DrawCommand draw = full_draws[index];
        uint end = visible_before(draw.base_instance + draw.instance_count);
        draw.base_instance = visible_before(draw.base_instance);
        draw.instance_count = end - draw.base_instance;
#if !INDEXED
        draw.base_vertex = draw.base_instance; // Where glDrawArraysIndirect looks for it.
#endif
#if RECORDS_ARE_VERTICES
        draw.vertex_count = draw.instance_count;
        draw.instance_count = 1u;
#endif
        commands[index] = draw;
    }
}
