// The entry point of a one-dimensional compute shader: calls `work_on` for each index below
// `count`.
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
