// The colours that the game keeps in its program, and not in its data files.
#pragma once

#include "common/media/image.hpp"
#include "common/wolf3d/edition.hpp"

#include <cstdint>

namespace raywire::wolf3d {

/// What a byte of a picture stands for.
Rgba palette_colour(std::uint8_t index, Edition edition);

/// Floors and ceilings are plain. `level` counts from 1.
Rgba floor_colour();
Rgba ceiling_colour(int level, Edition edition);

} // namespace raywire::wolf3d
