// The draw pass: textures and shades the walls, floors and ceilings that the raycast found.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/zones.hpp"

#include <optional>

namespace raywire {

/// For a map whose columns each show one face.
class MazePass {
public:
    MazePass(const Features& features, const MaterialArray& materials);

    /// Covers every pixel.
    void draw(const MaterialArray& materials) const;

private:
    gl::Program program_;
    gl::VertexArray no_vertices_;
};

/// For a map whose columns are lists of spans.
class SpanPass {
public:
    SpanPass(const Features& features, const MaterialArray& materials);

    /// Covers every pixel but the sky's.
    void draw(const MaterialArray& materials, const Zones& zones, float snow_cover) const;

private:
    struct Programs {
        explicit Programs(const Defines& defines);

        gl::Program floor;
        gl::Program mixed;
    };

    Programs bare_;
    std::optional<Programs> snowy_; ///< Any map with a sky can be given weather as it runs.
};

} // namespace raywire
