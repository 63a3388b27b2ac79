// An offscreen render target, for drawing at a different resolution from the window's.
#pragma once

#include "client/gl/texture_2d.hpp"

namespace raywire::gl {

class Offscreen {
public:
    /// Makes this the draw framebuffer, with colour and depth attachments of this size.
    void bind(glm::ivec2 size);
    /// Blits it, scaled, to the default framebuffer, and binds that again.
    void present(glm::ivec2 window_size) const;

private:
    Framebuffer framebuffer_;
    Texture2D colour_{GL_RGBA8};
    Texture2D depth_{GL_DEPTH_COMPONENT24};
};

} // namespace raywire::gl
