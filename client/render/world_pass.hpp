// The draw pass: textures and shades the walls, floors and ceilings that the raycast found.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/zones.hpp"

#include <optional>

namespace raywire {

class WorldPass {
public:
    WorldPass(const Features& features, const MaterialArray& materials);

    /// Covers every pixel but the sky's.
    void draw(const MaterialArray& materials, const Zones& zones, float snow_cover) const;

private:
    /// For the zones in which snow can lie.
    struct GroundPrograms {
        gl::Program floor;
        gl::Program mixed;
    };

    GroundPrograms bare_;
    std::optional<GroundPrograms> snowy_; ///< Any map with a sky can be given weather as it runs.
    gl::Program faces_;
    std::optional<gl::Program> skyline_;
    gl::Program ceiling_;
};

} // namespace raywire
