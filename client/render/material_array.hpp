// The texture array that shaders/common/material.glsl samples, with a layer for each material.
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
    std::vector<MaterialImages> frames{}; ///< A loop that shows in its place, if it moves.
};

/// A flipbook animation: the layers from `first_frame` on are copied over `layer` in turn.
struct Flipbook {
    int layer = 0;
    int first_frame = 0;
    int frames = 0;
};

/// Each layer is a ripmap (an anisotropic mipmap): twice as wide and high as its image, with a copy
/// for every combination of a halved width and a halved height. The mask and the emissive map
/// (`glow`) share a texel with the colour, so one fetch brings all three.
struct MaterialTexels {
    explicit MaterialTexels(std::span<const MaterialImages> images);

    bool paired = false; ///< Whether any layer has a mask or a glow.
    int side = 0;
    std::vector<std::vector<Rgba>> layers; ///< One for each of `images`, and then their frames.
    std::vector<std::uint32_t> opaque_bounds;
    std::vector<Flipbook> flipbooks; ///< Those that there is room for.
};

class MaterialArray {
public:
    MaterialArray() = default;
    /// Makes room for `texels`. Each layer is then to be uploaded.
    explicit MaterialArray(const MaterialTexels& texels);
    void upload(const MaterialTexels& texels, std::size_t layer);

    /// Shows the frames for this moment. That costs a copy now and then, and nothing for a pixel.
    void animate(double seconds);

    /// What material.glsl needs to know of this array.
    Defines defines() const;
    void bind() const;

    std::size_t size() const { return opaque_bounds_.size(); }
    /// The bounding box of a layer's non-transparent texels: left, bottom, right and top, a byte
    /// each, out of 255.
    std::uint32_t opaque_bounds(std::size_t layer) const { return opaque_bounds_[layer]; }

private:
    GLenum format() const { return paired_ ? GL_RG32UI : GL_R32UI; }

    gl::Texture texture_;
    bool paired_ = false;
    int side_ = 0;
    std::vector<std::uint32_t> opaque_bounds_;
    std::vector<Flipbook> flipbooks_;
    std::int64_t moment_ = 0; ///< In frames.
};

} // namespace raywire
