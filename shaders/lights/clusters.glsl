// The cluster grid of clustered shading. It divides the view frustum into vertical strips of the
// screen and exponential slices of depth. Each cluster lists the lights that reach it.
#include "common/frame.glsl"

const float slices_per_doubling = 4.0;

float depth_of_slice(int slice) {
    return exp2(float(slice) / slices_per_doubling) - 1.0;
}

int cluster_at(float x, float depth) {
    int strip =
        int(clamp(x / float(frame.size.x) * CLUSTER_STRIPS, 0.0, float(CLUSTER_STRIPS - 1)));
    int slice = min(int(log2(depth + 1.0) * slices_per_doubling), CLUSTER_SLICES - 1);
    return slice * CLUSTER_STRIPS + strip;
}
