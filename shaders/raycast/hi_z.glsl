// The entry point of a raycast. Each column fills in the fine level of the hierarchical Z buffer.
// Its work group then builds the coarse level: the greatest depth in each block of columns, so that
// occlusion culling can skip whole blocks. That is stored to the right of the fine one.
#include "common/invocation.glsl"

layout(binding = IMAGE_HI_Z, r32f) uniform restrict coherent image2D hi_z;

void cast_column(int x);

void merge_block(int block, int band) {
    float max_depth = 0.0;
    for (int x = block * BLOCK_COLUMNS; x < min((block + 1) * BLOCK_COLUMNS, count); ++x) {
        max_depth = max(max_depth, imageLoad(hi_z, ivec2(x, band)).x);
    }
    if (block * BLOCK_COLUMNS < count) {
        imageStore(hi_z, ivec2(count + block, band), vec4(max_depth));
    }
}

void main() {
    if (invocation_index() < count) {
        cast_column(invocation_index());
    }
    memoryBarrierImage();
    barrier();

    const int blocks = WORK_GROUP_SIZE / BLOCK_COLUMNS;
    int first_block = first_index_of_group() / BLOCK_COLUMNS;
    for (int item = int(gl_LocalInvocationID.x); item < blocks * imageSize(hi_z).y;
         item += WORK_GROUP_SIZE) {
        merge_block(first_block + item % blocks, item / blocks);
    }
}
