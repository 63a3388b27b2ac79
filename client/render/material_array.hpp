// Pictures on the GPU, as the layers of one array that shaders/common/material.glsl reads.
#pragma once

#include "client/gl/objects.hpp"
#include "client/render/shaders.hpp"
#include "common/media/image.hpp"

#include <span>

namespace raywire {

/// The images of one layer, which may differ in size. Only `colour` is required.
struct MaterialImages {
    const Image* colour = nullptr;
    const Image* mask = nullptr;
    const Image* glow = nullptr;
};

/// A layer is twice as wide and high as its picture. Beside the picture it holds a copy for every
/// combination of a halved width with a halved height: a ripmap. Mask and glow share a texel with
/// the colour, so one fetch brings all three.
class MaterialArray {
public:
    explicit MaterialArray(std::span<const MaterialImages> layers);

    /// What material.glsl needs to know of this array.
    Defines defines() const;
    void bind() const;

    std::size_t size() const { return solid_boxes_.size(); }
    /// The part of a layer's picture that is not transparent: its left, bottom, right and top, a
    /// byte each, out of 255.
    std::uint32_t solid_box(std::size_t layer) const { return solid_boxes_[layer]; }

private:
    GLenum format() const { return paired_ ? GL_RG32UI : GL_R32UI; }

    gl::Texture texture_;
    bool paired_ = false; ///< Whether any layer has a mask or a glow.
    int side_ = 0;
    std::vector<std::uint32_t> solid_boxes_;
};

} // namespace raywire
