#include "client/render/mesh_pass.hpp"

#include "shaders/shared.h"

namespace raywire {
namespace {

constexpr GLuint instance_attributes = 9; // The vectors of VisibleMesh in meshcast.comp.

void read_model_attributes_from(const gl::Buffer& vertices) {
    constexpr GLuint binding = 1;
    glBindVertexBuffer(binding, vertices.name(), 0, sizeof(ModelVertex));
    GLuint location = instance_attributes;
    for (const auto& [values, offset] :
         {std::pair{3, offsetof(ModelVertex, position)},
          std::pair{3, offsetof(ModelVertex, normal)}, std::pair{2, offsetof(ModelVertex, uv)}}) {
        glVertexAttribFormat(location, values, GL_FLOAT, GL_FALSE, static_cast<GLuint>(offset));
        glVertexAttribBinding(location, binding);
        glEnableVertexAttribArray(location++);
    }
}

} // namespace

MeshPass::MeshPass(const MeshLayout& layout, const Features& features,
                   const MaterialArray& materials)
    : meshcast_(compute_program("meshcast.comp", features.defines())),
      program_(draw_program("mesh.vert", "mesh.frag", features.defines() + materials.defines())),
      group_count_(static_cast<int>(layout.groups.size())),
      groups_(gl::buffer_with(std::as_bytes(std::span(layout.groups)))),
      placings_(gl::buffer_with(std::as_bytes(std::span(layout.placings)))),
      model_vertices_(gl::buffer_with(std::as_bytes(std::span(layout.vertices)))),
      indices_(gl::buffer_with(std::as_bytes(std::span(layout.indices)))),
      visible_(gl::scratch_buffer(layout.placings.size() * attribute_bytes(instance_attributes))),
      draws_(layout.draws) {
    read_attributes_from(vertices_, visible_,
                         {GL_FLOAT, GL_FLOAT, GL_FLOAT, GL_UNSIGNED_INT, GL_FLOAT, GL_FLOAT,
                          GL_FLOAT, GL_FLOAT, GL_FLOAT},
                         1);
    read_model_attributes_from(model_vertices_);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
}

void MeshPass::cast() const {
    draws_.reset();
    gl::bind_storage(BINDING_GROUPS, groups_);
    gl::bind_storage(BINDING_THINGS, placings_);
    gl::bind_storage(BINDING_VISIBLE, visible_);
    dispatch(meshcast_, group_count_);
}

void MeshPass::draw(const MaterialArray& materials) const {
    materials.bind();
    program_.use();
    draws_.bind(GL_DRAW_INDIRECT_BUFFER);
    glBindVertexArray(vertices_.name());
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, nullptr, draws_.size(), 0);
}

} // namespace raywire
