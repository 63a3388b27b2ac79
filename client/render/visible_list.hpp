// The output of a GPU culling pass: a list made by stream compaction, and the indirect draws for
// it. The CPU never reads either back.
//
// The list is in index order, whatever order the GPU found the objects in. Ties in depth, blending
// and sums of light all follow that order, so rendering is deterministic.
#pragma once

#include "client/gl/buffer.hpp"
#include "client/gl/program.hpp"

#include <cstdint>
#include <initializer_list>

namespace raywire {

/// As glDrawElementsIndirect takes it. glDrawArraysIndirect and glDispatchComputeIndirect read
/// fewer words from the same place. Mirrors shaders/culling/draw_command.glsl.
struct DrawCommand {
    std::uint32_t vertex_count = 0;
    std::uint32_t instance_count = 0;
    std::uint32_t first_index = 0;
    std::uint32_t base_vertex = 0;
    std::uint32_t base_instance = 0;
};
static_assert(sizeof(DrawCommand) == 20);

/// What one record of a list becomes when it is drawn.
enum class DrawnAs : std::uint8_t { instance, indexed_instance, vertex };

class VisibleList {
public:
    /// A record is `vectors` four-component vectors.
    explicit VisibleList(int vectors, DrawnAs drawn_as = DrawnAs::instance);

    /// Allocates for the objects of `draws`, which are the draws as they would be with nothing
    /// culled. Each covers `instance_count` objects, from index `base_instance` on.
    void set_draws(std::span<const DrawCommand> draws);

    /// Binds a culling pass's outputs, and clears the visibility mask.
    void begin() const;
    /// Call after the culling pass. Leaves the list bound as BINDING_VISIBLE, and its draws as
    /// BINDING_COMMANDS. Reading either needs a barrier first.
    void compact() const;

    /// `target` is GL_DRAW_INDIRECT_BUFFER or GL_DISPATCH_INDIRECT_BUFFER.
    void bind_draws(GLenum target) const { glBindBuffer(target, draws_.name()); }
    int draw_count() const { return draw_count_; }
    const gl::Buffer& records() const { return list_; }

private:
    gl::Program compact_;
    int vectors_;
    int draw_count_ = 0;
    int mask_words_ = 0;
    gl::Buffer mask_;
    gl::Buffer by_number_;
    gl::Buffer list_;
    gl::Buffer full_draws_;
    gl::Buffer draws_;
};

/// Feeds vertex attributes from a list that a compute pass writes. Each element has one
/// four-component vector for each of `types` (GL_FLOAT or GL_UNSIGNED_INT), for the locations from
/// 0 up. `divisor` is 1 for per-instance attributes, and 0 for per-vertex ones.
void read_attributes_from(const gl::VertexArray& vertices, const gl::Buffer& list,
                          std::initializer_list<GLenum> types, GLuint divisor);

/// The size of one element of such a list.
constexpr std::size_t attribute_bytes(std::size_t attributes) {
    return attributes * 4 * sizeof(float);
}

} // namespace raywire
