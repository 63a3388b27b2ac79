// Bakes ambient occlusion and sky visibility for each corner of the grid.
#pragma once

#include "client/gl/texture_2d.hpp"
#include "common/world/map.hpp"

#include <span>

namespace raywire {

/// A texel for each corner, with the grid's x down its rows, for bilinear filtering. Both channels
/// are 1 where nothing occludes. Red is lower beside walls. Green is the sky's visibility, which
/// falls with the walking distance from open sky.
std::vector<std::uint8_t> bake_ambient_occlusion(const Grid& grid);

gl::Texture2D ambient_occlusion_texture(Cell grid_size, std::span<const std::uint8_t> texels);

} // namespace raywire
