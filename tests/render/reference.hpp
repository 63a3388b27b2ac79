// A slow, plain ray tracer for maps that are not lit. It shares no code and no method with the
// renderer: it tests each ray against every cell and every sprite, and keeps the nearest.
#pragma once

#include "asset_loader/map_art.hpp"
#include "client/render/scene.hpp"

namespace raywire::test {

struct Traced {
    Colour colour{};
    glm::vec2 uv{};       ///< Where on the surface, in cells or in sprites.
    bool cut_out = false; ///< Whether the ray met a see-through wall on its way.
};

/// Row by row from the top. The sky is the gradient's zenith everywhere.
std::vector<Traced> trace(const Map& map, const MapArt& art, const Scene& scene, glm::ivec2 size);

} // namespace raywire::test
