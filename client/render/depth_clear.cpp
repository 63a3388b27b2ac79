#include "client/render/depth_clear.hpp"

#include "client/gl/objects.hpp"

#include <utility>

namespace raywire {

void clear_depth(glm::ivec2 size, bool in_slices) {
    constexpr int slice_count = 4;
    // They are the window's, whichever renderer draws to it.
    static glm::ivec2 last_size{};
    static int slices_left = 0;

    GLint framebuffer = 0;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    if (!in_slices || framebuffer != 0) {
        glDepthRange(0, 1);
        glClear(GL_DEPTH_BUFFER_BIT);
        return;
    }
    if (std::exchange(last_size, size) != size || slices_left == 0) {
        glClear(GL_DEPTH_BUFFER_BIT);
        slices_left = slice_count;
    }
    --slices_left;
    glDepthRange(1.0 * slices_left / slice_count, (slices_left + 1.0) / slice_count);
}

} // namespace raywire
