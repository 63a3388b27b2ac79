// Decals: the blob shadows that set things on the ground, and the marks that a fight leaves.
#pragma once

#include "client/gl/ring_buffer.hpp"
#include "client/render/frame_uniforms.hpp"
#include "client/render/scenery.hpp"

namespace raywire {

/// They cover few pixels and only the near ones show, so the CPU culls them.
class DecalPass {
public:
    explicit DecalPass(const Features& features);

    void show(const Scenery& scenery);

    void upload(const Scene& scene, const FrameUniforms& frame);
    /// Call after the world is drawn, and before what stands in it.
    void draw() const;

private:
    void add_static_shadows(const FrameUniforms& frame);

    gl::Program shadow_program_;
    gl::Program mark_program_;
    std::vector<Decal> static_shadows_; ///< By x.
    std::vector<Decal> visible_;        ///< The shadows, and then the marks.
    int shadow_count_ = 0;
    GLuint base_instance_ = 0;
    gl::RingBuffer ring_;
    gl::VertexArray vertices_;
};

} // namespace raywire
