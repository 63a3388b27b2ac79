// The first pass: a DDA for each screen column finds what it shows, and fills the hierarchical Z
// buffer for occlusion culling.
#pragma once

#include "client/gl/ring_buffer.hpp"
#include "client/gl/texture_2d.hpp"
#include "client/render/cell_table.hpp"
#include "client/render/features.hpp"
#include "client/render/scene.hpp"

namespace raywire {

class RaycastPass {
public:
    explicit RaycastPass(const Features& features);

    /// Uploads the open doors, for this pass and for shadows. Returns their count.
    int upload_doors(std::span<const DoorOpening> openings, Cell grid_size);

    /// Leaves the spans, their bands and the hierarchical Z buffer bound for later passes.
    void cast(glm::ivec2 size);

private:
    struct OpenDoor {
        int cell;
        float fraction;
    };
    static_assert(sizeof(OpenDoor) == 8);

    bool has_spans_;
    bool has_doors_;
    gl::Program raycast_;
    gl::Texture2D spans_{GL_RGBA32UI};
    gl::Texture2D bands_{GL_RG32UI};
    gl::Texture2D hi_z_{GL_R32F};

    std::vector<OpenDoor> open_doors_;
    gl::RingBuffer door_ring_;
};

} // namespace raywire
