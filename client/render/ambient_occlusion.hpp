// How much of the light from all around reaches each corner of the grid.
#pragma once

#include "client/gl/texture_2d.hpp"
#include "common/world/map.hpp"

namespace raywire {

/// A texel for each corner, with x down its rows, to be blended across a cell. Red is lower beside
/// walls. Green is 1 under the sky, and fades with the walking distance from it.
gl::Texture2D ambient_occlusion_texture(const Grid& grid);

} // namespace raywire
