// Clustered shading: culls the lights, assigns them to clusters, renews their shadow maps, and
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
    void compute(const Scene& scene, glm::ivec2 size);

private:
    /// Mirrors Light in cull_lights.comp.
    struct Record {
        Record(const Light& light, bool is_flame);

        glm::vec3 position;
        float radius;
        glm::vec3 power;
        std::uint16_t night_only;
        std::uint16_t flickers;
    };
    static_assert(sizeof(Record) == 32 && offsetof(Record, power) == 16);

    void cull(std::span<const Light> moving_lights);
    void cluster();
    void build_stale_shadow_maps();

    int band_rows_;
    gl::Program cull_lights_;
    gl::Program update_lights_;
    gl::Program build_shadow_maps_;
    gl::Program fill_clusters_;
    gl::Program light_columns_;

    int static_count_ = 0;
    gl::Buffer static_records_;
    std::vector<Record> moving_records_;
    gl::RingBuffer moving_ring_;

    VisibleList visible_{2};
    VisibleList stale_{2}; ///< Its command is the indirect dispatch of the shadow maps.
    gl::Texture2D ambient_occlusion_{GL_RG8};
    gl::Texture2D lights_image_{GL_RGBA32F};
    gl::Texture2D clusters_;
    gl::Texture2D segments_{GL_RGBA32UI};
};

} // namespace raywire
