#include "client/render/mesh_pass.hpp"

#include "common/world/map_limits.hpp"
#include "shaders/common/shared.h"

#include <bit>

namespace raywire {
namespace {

constexpr GLuint instance_attributes = 9; // The vectors of VisibleMesh in cull_meshes.comp.
constexpr std::size_t max_instances = map_limits::meshes + SeeThroughWalls::most_panels;
static_assert(max_instances * attribute_bytes(instance_attributes) <= gl::largest_storage_block);
static_assert(max_instances < MASK_BLOCKS * MASK_BLOCK_BITS);

void read_model_attributes_from(const gl::Buffer& vertices) {
    constexpr GLuint binding = 1;
    glBindVertexBuffer(binding, vertices.name(), 0, sizeof(MeshVertex));
    GLuint location = instance_attributes;
    for (const auto& [values, offset] :
         {std::pair{3, offsetof(MeshVertex, position)}, std::pair{3, offsetof(MeshVertex, normal)},
          std::pair{2, offsetof(MeshVertex, uv)}}) {
        glVertexAttribFormat(location, values, GL_FLOAT, GL_FALSE, static_cast<GLuint>(offset));
        glVertexAttribBinding(location, binding);
        glEnableVertexAttribArray(location++);
    }
    glVertexAttribIFormat(location, 1, GL_UNSIGNED_INT, offsetof(MeshVertex, surface));
    glVertexAttribBinding(location, binding);
    glEnableVertexAttribArray(location);
}

void draw_batches(int first, int end) {
    if (first < end) {
        const auto* offset = std::bit_cast<const void*>(first * sizeof(DrawCommand));
        glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, offset, end - first, 0);
    }
}

} // namespace

MeshPass::MeshPass(const MeshModels& models, const Features& features,
                   const MaterialArray& materials)
    : cull_meshes_(compute_program("meshes/cull_meshes.comp", features.defines())),
      program_(draw_program("meshes/mesh.vert", "meshes/mesh.frag",
                            features.defines() + materials.defines())),
      one_sided_batches_(models.one_sided_batches),
      model_vertices_(gl::buffer_with(std::as_bytes(std::span(models.vertices)))),
      indices_(gl::buffer_with(std::as_bytes(std::span(models.indices)))),
      visible_(instance_attributes, DrawnAs::indexed_instance) {
    glBindVertexArray(vertices_.name());
    read_model_attributes_from(model_vertices_);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
}

void MeshPass::show(const Scenery& scenery) {
    walls_ = scenery.see_through_walls;
    batches_ = scenery.meshes;
}

void MeshPass::upload(const MeshLayout& layout) {
    group_count_ = static_cast<int>(layout.groups.size());
    groups_ = gl::buffer_with(std::as_bytes(std::span(layout.groups)));
    instances_ = gl::buffer_with(std::as_bytes(std::span(layout.instances)));
    visible_.set_draws(layout.draws);
    read_attributes_from(vertices_, visible_.records(),
                         {GL_FLOAT, GL_FLOAT, GL_FLOAT, GL_UNSIGNED_INT, GL_FLOAT, GL_FLOAT,
                          GL_FLOAT, GL_FLOAT, GL_FLOAT},
                         1);
}

void MeshPass::compute(glm::vec2 eye) {
    if (const auto panels = walls_.value().panels_around(eye)) {
        upload(lay_out_meshes(batches_, *panels));
    }
    visible_.begin();
    gl::bind_storage(BINDING_GROUPS, groups_);
    gl::bind_storage(BINDING_OBJECTS, instances_);
    dispatch(cull_meshes_, group_count_);
    visible_.compact();
}

void MeshPass::draw(const MaterialArray& materials, bool mirrored) const {
    materials.bind();
    program_.use();
    visible_.bind_draws(GL_DRAW_INDIRECT_BUFFER);
    glBindVertexArray(vertices_.name());
    glFrontFace(mirrored ? GL_CW : GL_CCW);
    glEnable(GL_CULL_FACE);
    draw_batches(0, one_sided_batches_);
    glDisable(GL_CULL_FACE);
    draw_batches(one_sided_batches_, visible_.draw_count());
}

} // namespace raywire
