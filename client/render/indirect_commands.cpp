#include "client/render/indirect_commands.hpp"

#include "shaders/shared.h"

namespace raywire {

IndirectCommands::IndirectCommands(const std::vector<DrawCommand>& empty)
    : size_(static_cast<int>(empty.size())),
      empty_(gl::buffer_with(std::as_bytes(std::span(empty)))),
      commands_(gl::scratch_buffer(empty.size() * sizeof(DrawCommand))) {}

void IndirectCommands::reset() const {
    glBindBuffer(GL_COPY_READ_BUFFER, empty_.name());
    glBindBuffer(GL_COPY_WRITE_BUFFER, commands_.name());
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 0, 0,
                        size_ * GLsizeiptr{sizeof(DrawCommand)});
    gl::bind_storage(BINDING_COMMANDS, commands_);
}

void read_attributes_from(const gl::VertexArray& vertices, const gl::Buffer& list,
                          std::initializer_list<GLenum> types, GLuint divisor) {
    glBindVertexArray(vertices.name());
    glBindVertexBuffer(0, list.name(), 0, static_cast<GLsizei>(attribute_bytes(types.size())));
    glVertexBindingDivisor(0, divisor);
    GLuint location = 0;
    for (const GLenum type : types) {
        const auto offset = static_cast<GLuint>(attribute_bytes(location));
        if (type == GL_FLOAT) {
            glVertexAttribFormat(location, 4, type, GL_FALSE, offset);
        } else {
            glVertexAttribIFormat(location, 4, type, offset);
        }
        glVertexAttribBinding(location, 0);
        glEnableVertexAttribArray(location++);
    }
}

} // namespace raywire
