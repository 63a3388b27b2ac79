#include "client/gl/buffer.hpp"

namespace raywire::gl {
namespace {

Buffer make_buffer(std::size_t bytes, const void* contents, GLenum usage) {
    // A bound block must have room for one element of its array, even where that is never read.
    constexpr GLsizeiptr room_for_one = 256;
    Buffer buffer;
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer.name());
    if (bytes == 0) {
        glBufferData(GL_COPY_WRITE_BUFFER, room_for_one, nullptr, usage);
    } else {
        glBufferData(GL_COPY_WRITE_BUFFER, static_cast<GLsizeiptr>(bytes), contents, usage);
    }
    return buffer;
}

} // namespace

Buffer buffer_with(std::span<const std::byte> contents) {
    return make_buffer(contents.size(), contents.data(), GL_STATIC_DRAW);
}

Buffer scratch_buffer(std::size_t bytes) {
    return make_buffer(bytes, nullptr, GL_DYNAMIC_COPY);
}

void write(const Buffer& buffer, std::size_t offset, std::span<const std::byte> contents) {
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer.name());
    glBufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(offset), std::ssize(contents),
                    contents.data());
}

void bind_storage(GLuint binding, const Buffer& buffer) {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, buffer.name());
}

void bind_zeroed_storage(GLuint binding, const Buffer& buffer) {
    bind_storage(binding, buffer);
    glClearBufferData(GL_SHADER_STORAGE_BUFFER, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
}

} // namespace raywire::gl
