// The frame of a compute shader that does the same work on each of `count` things.
#include "common/frame.glsl"

layout(local_size_x = WORK_GROUP_SIZE) in;
layout(location = LOCATION_COUNT) uniform int count;

void work_on(int index);

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index < count) {
        work_on(index);
    }
}
