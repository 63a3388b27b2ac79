#include "client/render/zones.hpp"

#include "client/render/shaders.hpp"
#include "client/render/visible_list.hpp"
#include "shaders/common/shared.h"

namespace raywire {

void Zones::reset(int width) {
    if (const int strips = ceil_div(width, STRIP_COLUMNS); strips != strips_) {
        strips_ = strips;
        extents_ = gl::scratch_buffer(strips * attribute_bytes(2));
        read_attributes_from(vertices_, extents_, {GL_UNSIGNED_INT, GL_UNSIGNED_INT}, 1);
    }
    gl::bind_zeroed_storage(BINDING_VISIBLE, extents_);
}

void Zones::draw(const gl::Program& program, int quads) const {
    program.use();
    glBindVertexArray(vertices_.name());
    glDrawArraysInstanced(GL_TRIANGLES, 0, 6 * quads, strips_);
}

} // namespace raywire
