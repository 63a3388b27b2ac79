// Numbers the invocations of a one-dimensional compute shader.
#include "common/frame.glsl"

layout(local_size_x = WORK_GROUP_SIZE) in;
layout(location = LOCATION_COUNT) uniform int count;

// The even work groups come first, and then the odd ones. llvmpipe deals them to its threads in
// runs, and neighbours cost about the same, so this evens out the threads' work.
int first_index_of_group() {
    uint evens = (gl_NumWorkGroups.x + 1u) / 2u;
    uint group = gl_WorkGroupID.x;
    return int(group < evens ? 2u * group : 2u * (group - evens) + 1u) * WORK_GROUP_SIZE;
}

int invocation_index() {
    return first_index_of_group() + int(gl_LocalInvocationID.x);
}
