// The drawer: walls, floors and ceilings, from what the raycast found.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/skyline.hpp"

#include <optional>

namespace raywire {

class WorldPass {
public:
    WorldPass(const Features& features, const MaterialArray& materials);

    /// Covers every pixel but the sky's. Only a map that is open to the sky has a `skyline`.
    void draw(const MaterialArray& materials, const std::optional<Skyline>& skyline,
              float snow_cover) const;

private:
    gl::Program bare_;
    std::optional<gl::Program> snowy_; ///< Any map with a sky can be given weather as it runs.
    gl::VertexArray no_vertices_;
};

} // namespace raywire
