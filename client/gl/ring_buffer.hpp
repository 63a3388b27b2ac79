// Streams per-frame data to the GPU, without stalling on earlier frames.
#pragma once

#include "client/gl/objects.hpp"

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>

namespace raywire::gl {

/// A persistently mapped, triple-buffered ring: frames use its three parts in turn. A fence guards
/// each, in case the GPU falls that far behind. Without `ARB_buffer_storage`, each part is mapped
/// as it is written.
class RingBuffer {
public:
    /// Call once a frame. Makes `contents` the block at `binding` of `target`, which is
    /// GL_UNIFORM_BUFFER or GL_SHADER_STORAGE_BUFFER. The buffer grows where it has to.
    void upload(GLenum target, GLuint binding, std::span<const std::byte> contents);
    /// The same for the buffer at binding 0 of the bound vertex array. Returns the index at which
    /// to start drawing: were the binding moved instead, Mesa would compile the shader again.
    /// `stride` is a power of two.
    [[nodiscard]] GLuint upload_vertices(GLsizei stride, std::span<const std::byte> contents);

private:
    struct DeleteFence {
        void operator()(GLsync fence) const { glDeleteSync(fence); }
    };
    using Fence = std::unique_ptr<std::remove_pointer_t<GLsync>, DeleteFence>;
    static constexpr int part_count = 3;

    void store(std::span<const std::byte> contents);
    void allocate(std::size_t bytes);
    void take_next_part();
    void write(std::span<const std::byte> contents);

    Buffer buffer_;
    GLsizeiptr part_bytes_ = 0;
    std::byte* mapping_ = nullptr;
    std::array<Fence, part_count> fences_;
    int part_ = 0;
};

} // namespace raywire::gl
