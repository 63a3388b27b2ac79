// The drawer: walls, floors and ceilings, from what the raycast found.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"

#include <optional>

namespace raywire {

class WorldPass {
public:
    WorldPass(const Features& features, const MaterialArray& materials);

    /// Writes the colour and the depth of every pixel, so that nothing needs clearing.
    void draw(const MaterialArray& materials, float snow_cover) const;

private:
    gl::Program bare_;
    std::optional<gl::Program> snowy_; ///< Any map with a sky can be given weather as it runs.
    gl::VertexArray no_vertices_;
};

} // namespace raywire
