// Packs surfaces and colours into the 32-bit words that shaders read.
#pragma once

#include "common/world/map.hpp"

#include <cstdint>

namespace raywire {

/// RGBA8, with red in the lowest byte.
std::uint32_t colour_word(Colour colour, float alpha);

/// A texture's layer in the map's materials, or a colour marked with SURFACE_COLOUR.
std::uint32_t surface_word(const Surface& surface);

/// A wall's surface on its `storey`th level from the ground.
const Surface& storey_surface(const Tile& tile, int storey);

} // namespace raywire
