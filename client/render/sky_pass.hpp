// Draws the sky, with its sun, moon, stars and clouds.
#pragma once

#include "client/gl/texture_2d.hpp"
#include "client/render/features.hpp"
#include "client/render/frame_uniforms.hpp"
#include "client/render/zones.hpp"
#include "common/media/image.hpp"

#include <span>

namespace raywire {

class SkyPass {
public:
    /// `pictures` are none for a gradient, one panorama, or a skybox's sides toward +x, +y, -x and
    /// -y.
    SkyPass(const Features& features, std::span<const Image> pictures);

    void draw(const Zones& zones, const SkyUniforms& sky) const;

private:
    std::vector<gl::Program> programs_; ///< By BODIES. A map with no day has only the first.
    gl::Texture2D picture_;
    gl::Texture2D clouds_;
};

} // namespace raywire
