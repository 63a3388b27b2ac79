// Draws the sky, with its sun, moon, stars and clouds.
#pragma once

#include "client/gl/texture_2d.hpp"
#include "client/render/features.hpp"
#include "client/render/frame_uniforms.hpp"
#include "client/render/zones.hpp"
#include "common/media/image.hpp"

#include <span>

namespace raywire {

struct SkyTexels {
    /// `pictures` are none for a gradient, one panorama, or a skybox's sides toward +x, +y, -x and
    /// -y.
    SkyTexels(std::span<const Image> pictures, bool has_day);

    std::size_t picture_count;
    Image picture;             ///< All of them in one.
    std::vector<float> clouds; ///< Empty where none are drawn.
};

class SkyPass {
public:
    /// Makes room for the picture, which is then to be uploaded.
    SkyPass(const Features& features, const SkyTexels& texels);
    /// Uploads as many of these rows as `picture` has.
    void upload(const Image& picture, int first_row, int rows);

    void draw(const Zones& zones, const SkyUniforms& sky) const;

private:
    std::vector<gl::Program> programs_; ///< By BODIES. A map with no day has only the first.
    gl::Texture2D picture_;
    gl::Texture2D clouds_;
};

} // namespace raywire
