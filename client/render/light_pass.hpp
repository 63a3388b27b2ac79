// Finds the lights that matter to a frame, their shadows, and the light on what each column shows.
#pragma once

#include "client/gl/ring_buffer.hpp"
#include "client/gl/texture_2d.hpp"
#include "client/render/features.hpp"
#include "client/render/visible_list.hpp"

namespace raywire {

class LightPass {
public:
    LightPass(const Map& map, const Features& features);

    /// Follows the raycast. Leaves bound all that lighting.glsl and the drawer read.
    void cast(std::span<const Light> moving_lights, glm::ivec2 size);

private:
    /// Mirrors Light in lightcast.comp.
    struct Record {
        explicit Record(const Light& light);

        glm::vec3 position;
        float radius;
        glm::vec3 power;
        float night_only;
    };
    static_assert(sizeof(Record) == 32 && offsetof(Record, power) == 16);

    void cull(std::span<const Light> moving_lights);
    void shadow_and_cluster();

    gl::Program lightcast_;
    gl::Program cast_shadows_;
    gl::Program fill_clusters_;
    gl::Program light_columns_;

    int fixed_count_;
    gl::Buffer fixed_records_;
    std::vector<Record> moving_records_;
    gl::RingBuffer moving_ring_;

    VisibleList kept_{2}; ///< Its draw is the dispatch that casts their shadows.
    gl::Texture2D ambient_occlusion_;
    gl::Texture2D visible_;
    gl::Texture2D clusters_;
    gl::Texture2D segments_{GL_RGBA32UI};
};

} // namespace raywire
