// Draws and dispatches whose size a culling pass decides, so that the CPU never reads it back.
#pragma once

#include "client/gl/buffer.hpp"

#include <cstdint>
#include <initializer_list>
#include <vector>

namespace raywire {

/// As glDrawElementsIndirect takes it. glDrawArraysIndirect and glDispatchComputeIndirect read
/// fewer words from the same place. Mirrors shaders/draw_command.glsl.
struct DrawCommand {
    std::uint32_t vertex_count = 0;
    std::uint32_t instance_count = 0;
    std::uint32_t first_index = 0;
    std::uint32_t base_vertex = 0;
    std::uint32_t base_instance = 0;
};
static_assert(sizeof(DrawCommand) == 20);

class IndirectCommands {
public:
    /// `empty` are the commands as they stand before anything has been counted into them.
    explicit IndirectCommands(const std::vector<DrawCommand>& empty);

    /// Empties them, and binds them for a culling pass.
    void reset() const;
    /// `target` is GL_DRAW_INDIRECT_BUFFER or GL_DISPATCH_INDIRECT_BUFFER.
    void bind(GLenum target) const { glBindBuffer(target, commands_.name()); }
    int size() const { return size_; }

private:
    int size_;
    gl::Buffer empty_;
    gl::Buffer commands_;
};

/// Feeds vertex attributes from a list that a culling pass writes. Each of its elements is four
/// values of each of `types` (GL_FLOAT or GL_UNSIGNED_INT), for the locations from 0 up.
/// `divisor` is 1 for an element an instance, and 0 for an element a vertex.
void read_attributes_from(const gl::VertexArray& vertices, const gl::Buffer& list,
                          std::initializer_list<GLenum> types, GLuint divisor);

/// The size of one element of such a list.
constexpr std::size_t attribute_bytes(std::size_t attributes) {
    return attributes * 4 * sizeof(float);
}

} // namespace raywire
