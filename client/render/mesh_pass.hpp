// Meshes and see-through walls: culled on the GPU, and drawn by multi-draw indirect calls.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/scenery.hpp"

namespace raywire {

class MeshPass {
public:
    MeshPass(const MeshModels& models, const Features& features, const MaterialArray& materials);

    void show(const Scenery& scenery);

    void compute(glm::vec2 eye);
    void draw(const MaterialArray& materials, bool mirrored) const;

private:
    void upload(const MeshLayout& layout);

    std::optional<SeeThroughWalls> walls_;
    std::vector<MeshBatch> batches_;
    gl::Program cull_meshes_;
    gl::Program program_;
    int one_sided_batches_;
    int group_count_ = 0;
    gl::Buffer groups_;
    gl::Buffer instances_;
    gl::Buffer model_vertices_;
    gl::Buffer indices_;
    VisibleList visible_;
    gl::VertexArray vertices_;
};

} // namespace raywire
