// Falling snow as GPU particles: a compute shader moves, culls and lights the flakes, which are
// drawn as point sprites.
#pragma once

#include "client/render/frame_uniforms.hpp"
#include "client/render/visible_list.hpp"

namespace raywire {

class SnowPass {
public:
    /// In the heaviest snow.
    static constexpr int flake_count = 20'480;

    explicit SnowPass(const Features& features);

    void compute(const Scene& scene, const FrameUniforms& frame);
    /// Blends over what is drawn, so it comes last.
    void draw() const;

private:
    gl::Program simulate_;
    gl::Program program_;
    VisibleList visible_;
    gl::VertexArray vertices_;

    bool is_falling_ = false;
    double seconds_ = 0;
    /// The wind integrated over time, so that flakes do not jump when it changes.
    glm::dvec2 wind_offset_{};
};

} // namespace raywire
