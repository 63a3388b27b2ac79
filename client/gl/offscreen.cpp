#include "client/gl/offscreen.hpp"

namespace raywire::gl {

void Offscreen::bind(glm::ivec2 size) {
    colour_.resize(size);
    depth_.resize(size);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, colour_.name(), 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, depth_.name(), 0);
}

void Offscreen::present(glm::ivec2 window_size) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.name());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, colour_.size().x, colour_.size().y, 0, 0, window_size.x, window_size.y,
                      GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

} // namespace raywire::gl
