#include "client/render/zones.hpp"

#include "client/gl/context.hpp"
#include "client/render/shaders.hpp"
#include "client/render/visible_list.hpp"
#include "shaders/common/shared.h"

namespace raywire {

Zones::Zones() : as_lines_(gl::is_llvmpipe()) {}

void Zones::reset(glm::ivec2 size) {
    size_ = size;
    if (const int strips = ceil_div(size.x, STRIP_COLUMNS); strips != strips_) {
        strips_ = strips;
        extents_ = gl::scratch_buffer(strips * attribute_bytes(2));
        read_attributes_from(vertices_, extents_, {GL_UNSIGNED_INT, GL_UNSIGNED_INT}, 1);
    }
    gl::bind_zeroed_storage(BINDING_VISIBLE, extents_);
}

void Zones::draw(const gl::Program& program, int rectangles) const {
    program.use();
    glBindVertexArray(vertices_.name());
    // A line is clipped by its middle, which in the last strip may lie beyond the window.
    glViewport(0, 0, strips_ * STRIP_COLUMNS, size_.y);
    if (as_lines_) {
        glLineWidth(STRIP_COLUMNS);
        glDrawArraysInstanced(GL_LINES, 0, 2 * rectangles, strips_);
    } else {
        glDrawArraysInstanced(GL_TRIANGLES, 0, 6 * rectangles, strips_);
    }
    glViewport(0, 0, size_.x, size_.y);
}

} // namespace raywire
