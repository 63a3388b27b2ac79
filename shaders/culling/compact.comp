// Stream compaction. One invocation for each word of marks copies the records that are marked into
// a list with no gaps. The first few also tell each draw which stretch of the list is its own.
#include "common/compute.glsl"
#include "culling/draw_command.glsl"
#include "culling/visible_marks.glsl"

layout(std430, binding = BINDING_THINGS) restrict readonly buffer Records {
    uvec4 records[];
};
layout(std430, binding = BINDING_VISIBLE) restrict writeonly buffer List {
    uvec4 list[];
};
// Each draw as it would be if everything were visible.
layout(std430, binding = BINDING_GROUPS) restrict readonly buffer FullDraws {
    DrawCommand full_draws[];
};

uint visible_before(uint thing) {
    int word = int(thing) / 32;
    int block = int(thing) / MARKS_A_BLOCK;
    uint sum = uint(bitCount(marks[word] & ((1u << (thing % 32u)) - 1u)));
    for (int earlier = 0; earlier < block; ++earlier) {
        sum += marks_in_block[earlier];
    }
    for (int earlier = block * (MARKS_A_BLOCK / 32); earlier < word; ++earlier) {
        sum += uint(bitCount(marks[earlier]));
    }
    return sum;
}

void copy_marked(int word) {
    uint bits = word < marks.length() ? marks[word] : 0u;
    int slot = int(visible_before(bits != 0u ? uint(32 * word) : 0u));
    for (; bits != 0u; bits &= bits - 1u, ++slot) {
        int thing = 32 * word + findLSB(bits);
        for (int part = 0; part < RECORD_VECTORS; ++part) {
            list[slot * RECORD_VECTORS + part] = records[thing * RECORD_VECTORS + part];
        }
    }
}

void work_on(int index) {
    copy_marked(index);
    if (index < full_draws.length()) {
        DrawCommand draw = full_draws[index];
        uint end = visible_before(draw.base_instance + draw.instance_count);
        draw.base_instance = visible_before(draw.base_instance);
        draw.instance_count = end - draw.base_instance;
#if RECORDS_ARE_VERTICES
        draw.vertex_count = draw.instance_count;
        draw.instance_count = 1u;
#endif
        commands[index] = draw;
    }
}
