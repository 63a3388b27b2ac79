// Takes the greatest reach of each block of columns, so that culling can skip a block at a time.
#include "compute.glsl"

layout(binding = UNIT_COLUMN_REACH) uniform sampler2D column_reach;
layout(binding = 0, r32f) uniform restrict writeonly image2D block_reach;

void work_on(int index) {
    int blocks = imageSize(block_reach).x;
    ivec2 block = ivec2(index % blocks, index / blocks);
    int end = min((block.x + 1) * BLOCK_COLUMNS, textureSize(column_reach, 0).x);
    float reach = 0.0;
    for (int x = block.x * BLOCK_COLUMNS; x < end; ++x) {
        reach = max(reach, texelFetch(column_reach, ivec2(x, block.y), 0).x);
    }
    imageStore(block_reach, block, vec4(reach));
}
