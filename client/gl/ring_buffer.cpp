#include "client/gl/ring_buffer.hpp"

#include <algorithm>
#include <bit>

namespace raywire::gl {

void RingBuffer::upload(GLenum target, GLuint binding, std::span<const std::byte> contents) {
    store(contents);
    glBindBufferRange(target, binding, buffer_.name(), part_ * part_bytes_, part_bytes_);
}

GLuint RingBuffer::upload_vertices(GLsizei stride, std::span<const std::byte> contents) {
    store(contents);
    glBindVertexBuffer(0, buffer_.name(), 0, stride);
    return static_cast<GLuint>(part_ * part_bytes_ / stride);
}

void RingBuffer::store(std::span<const std::byte> contents) {
    if (part_bytes_ == 0 || std::ssize(contents) > part_bytes_) {
        allocate(contents.size());
    } else {
        take_next_part();
    }
    write(contents);
}

void RingBuffer::allocate(std::size_t bytes) {
    // A power of two of at least 256 meets every alignment that OpenGL may ask of an offset.
    constexpr std::size_t smallest_part = 4096;
    *this = RingBuffer();
    part_bytes_ = static_cast<GLsizeiptr>(std::bit_ceil(std::max(bytes, smallest_part)));
    const GLsizeiptr total = part_count * part_bytes_;
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer_.name());
    if (GLAD_GL_ARB_buffer_storage != 0) {
        constexpr GLbitfield access =
            GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
        glBufferStorage(GL_COPY_WRITE_BUFFER, total, nullptr, access);
        mapping_ =
            static_cast<std::byte*>(glMapBufferRange(GL_COPY_WRITE_BUFFER, 0, total, access));
    } else {
        glBufferData(GL_COPY_WRITE_BUFFER, total, nullptr, GL_STREAM_DRAW);
    }
}

void RingBuffer::take_next_part() {
    // Everything that reads the last part has been issued by now.
    fences_[part_].reset(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    part_ = (part_ + 1) % part_count;
    constexpr GLuint64 timeout_ns = 1'000'000'000;
    while (fences_[part_] && glClientWaitSync(fences_[part_].get(), GL_SYNC_FLUSH_COMMANDS_BIT,
                                              timeout_ns) == GL_TIMEOUT_EXPIRED) {
    }
}

void RingBuffer::write(std::span<const std::byte> contents) {
    if (mapping_ != nullptr) {
        std::copy_n(contents.data(), contents.size(), mapping_ + part_ * part_bytes_);
        return;
    }
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer_.name());
    void* const part = glMapBufferRange(GL_COPY_WRITE_BUFFER, part_ * part_bytes_, part_bytes_,
                                        GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT |
                                            GL_MAP_UNSYNCHRONIZED_BIT);
    if (part != nullptr) {
        std::copy_n(contents.data(), contents.size(), static_cast<std::byte*>(part));
        glUnmapBuffer(GL_COPY_WRITE_BUFFER);
    }
}

} // namespace raywire::gl
