// Clustered shading: culls the lights, builds their shadow maps, assigns them to clusters, and
// lights each column's spans.
#pragma once

#include "client/gl/ring_buffer.hpp"
#include "client/gl/texture_2d.hpp"
#include "client/render/features.hpp"
#include "client/render/scenery.hpp"
#include "client/render/visible_list.hpp"

namespace raywire {

class LightPass {
public:
    explicit LightPass(const Features& features);

    void show(const Scenery& scenery);

    /// Call after the raycast. Leaves bound all that lighting.glsl and draw_spans.frag read.
    void compute(std::span<const Light> moving_lights, glm::ivec2 size);

private:
    /// Mirrors Light in cull_lights.comp.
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

    gl::Program cull_lights_;
    gl::Program build_shadow_maps_;
    gl::Program fill_clusters_;
    gl::Program light_columns_;

    int static_count_ = 0;
    gl::Buffer static_records_;
    std::vector<Record> moving_records_;
    gl::RingBuffer moving_ring_;

    VisibleList visible_{2}; ///< Its command is the indirect dispatch of the shadow maps.
    gl::Texture2D ambient_occlusion_{GL_RG8};
    gl::Texture2D lights_image_{GL_RGBA32F};
    gl::Texture2D clusters_;
    gl::Texture2D segments_{GL_RGBA32UI};
};

} // namespace raywire
