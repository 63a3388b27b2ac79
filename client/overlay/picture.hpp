// An image on the GPU, for the HUD and the menus to draw.
#pragma once

#include "client/gl/objects.hpp"
#include "common/media/image.hpp"

#include <glm/vec2.hpp>

namespace raywire {

class Picture {
public:
    enum class Filter : std::uint8_t {
        nearest, ///< Nearest-neighbour filtering, which is also the cheapest.
        linear,  ///< Bilinear filtering, with mipmaps.
    };

    Picture(const Image& image, Filter filter);

    /// For one with the `nearest` filter, which has no mipmaps.
    void set_texel(glm::ivec2 at, Rgba colour);

    glm::vec2 size() const { return size_; }
    Filter filter() const { return filter_; }
    GLuint texture_name() const { return texture_.name(); }

private:
    gl::Texture texture_;
    glm::vec2 size_;
    Filter filter_;
};

/// Sets the filtering of the bound texture.
void apply_filter(Picture::Filter filter);

} // namespace raywire
