// A framebuffer for drawing at another size than the window's.
#pragma once

#include "client/gl/texture_2d.hpp"

namespace raywire::gl {

class Offscreen {
public:
    /// Sends drawing here, into a picture of this size with a depth buffer.
    void bind(glm::ivec2 size);
    /// Stretches the picture over the window's framebuffer, and sends drawing there again.
    void present(glm::ivec2 window_size) const;

private:
    Framebuffer framebuffer_;
    Texture2D colour_{GL_RGBA8};
    Texture2D depth_{GL_DEPTH_COMPONENT24};
};

} // namespace raywire::gl
