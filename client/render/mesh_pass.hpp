// Meshes and see-through walls: culled against the columns on the GPU, and drawn in one call.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/mesh_layout.hpp"

namespace raywire {

class MeshPass {
public:
    MeshPass(const MeshLayout& layout, const Features& features, const MaterialArray& materials);

    void cast() const;
    void draw(const MaterialArray& materials) const;

private:
    gl::Program meshcast_;
    gl::Program program_;
    int group_count_;
    gl::Buffer groups_;
    gl::Buffer placings_;
    gl::Buffer model_vertices_;
    gl::Buffer indices_;
    gl::Buffer visible_;
    IndirectCommands draws_;
    gl::VertexArray vertices_;
};

} // namespace raywire
