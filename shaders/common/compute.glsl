// The entry point of a one-dimensional compute shader: calls `work_on` for each index below
// `count`.
#include "common/invocation.glsl"

void work_on(int index);

void main() {
    int index = invocation_index();
    if (index < count) {
        work_on(index);
    }
}
