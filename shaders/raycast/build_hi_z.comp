// Builds the coarse level of the hierarchical Z buffer: the greatest depth in each block of
// columns, so that occlusion culling can skip whole blocks. It is stored to the right of the fine
// level, in the same image.
#include "common/compute.glsl"

layout(binding = IMAGE_HI_Z, r32f) uniform restrict image2D hi_z;

void work_on(int index) {
    int blocks = imageSize(hi_z).x - frame.size.x;
    int block = index % blocks;
    int band = index / blocks;
    float max_depth = 0.0;
    for (int x = block * BLOCK_COLUMNS; x < min((block + 1) * BLOCK_COLUMNS, frame.size.x); ++x) {
        max_depth = max(max_depth, imageLoad(hi_z, ivec2(x, band)).x);
    }
    imageStore(hi_z, ivec2(frame.size.x + block, band), vec4(max_depth));
}
