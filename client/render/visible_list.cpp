#include "client/render/visible_list.hpp"

#include "client/render/shaders.hpp"
#include "common/world/map_limits.hpp"
#include "shaders/common/shared.h"

#include <algorithm>

namespace raywire {

static_assert(map_limits::sprites < MASK_BLOCKS * MASK_BLOCK_BITS);

VisibleList::VisibleList(int vectors, DrawnAs drawn_as)
    : compact_(compute_program("culling/compact.comp",
                               {{"RECORD_VECTORS", vectors},
                                {"INDEXED", drawn_as == DrawnAs::indexed_instance},
                                {"RECORDS_ARE_VERTICES", drawn_as == DrawnAs::vertex}})),
      vectors_(vectors) {}

void VisibleList::set_draws(std::span<const DrawCommand> draws) {
    const std::size_t objects = draws.back().base_instance + draws.back().instance_count;
    draw_count_ = static_cast<int>(draws.size());
    mask_words_ = static_cast<int>(objects / 32 + 1);
    mask_ = gl::scratch_buffer((MASK_BLOCKS + mask_words_) * sizeof(std::uint32_t));
    by_number_ = gl::scratch_buffer(objects * attribute_bytes(vectors_));
    list_ = gl::scratch_buffer(objects * attribute_bytes(vectors_));
    full_draws_ = gl::buffer_with(std::as_bytes(draws));
    draws_ = gl::scratch_buffer(draws.size_bytes());
}

void VisibleList::begin() const {
    gl::bind_storage(BINDING_VISIBLE, by_number_);
    gl::bind_zeroed_storage(BINDING_MASK, mask_);
}

void VisibleList::compact() const {
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
    gl::bind_storage(BINDING_OBJECTS, by_number_);
    gl::bind_storage(BINDING_VISIBLE, list_);
    gl::bind_storage(BINDING_GROUPS, full_draws_);
    gl::bind_storage(BINDING_COMMANDS, draws_);
    dispatch(compact_, std::max(mask_words_, draw_count_));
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
