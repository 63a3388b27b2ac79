// Takes the greatest reach of each block of columns, so that culling can skip a block at a time.
// The blocks follow the columns in the same image.
#include "common/compute.glsl"

layout(binding = IMAGE_REACH, r32f) uniform restrict image2D reaches;

void work_on(int index) {
    int blocks = imageSize(reaches).x - frame.size.x;
    int block = index % blocks;
    int band = index / blocks;
    float reach = 0.0;
    for (int x = block * BLOCK_COLUMNS; x < min((block + 1) * BLOCK_COLUMNS, frame.size.x); ++x) {
        reach = max(reach, imageLoad(reaches, ivec2(x, band)).x);
    }
    imageStore(reaches, ivec2(frame.size.x + block, band), vec4(reach));
}
