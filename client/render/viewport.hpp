// The size at which a scene is drawn.
#pragma once

#include <glm/vec2.hpp>

namespace raywire {

struct Viewport {
    glm::ivec2 size{}; ///< Of the window's framebuffer, in pixels.
    float scale = 1;   ///< The picture is drawn this many times as wide and high, then stretched.
};

} // namespace raywire
