// Turns a picture upright, as the EXIF data of a camera asks.
#pragma once

#include "common/media/image.hpp"

#include <cstdint>
#include <span>

namespace raywire {

/// What stored pixels need, in this order, to be upright.
struct Orientation {
    bool transpose = false;
    bool mirror_columns = false;
    bool mirror_rows = false;
    bool operator==(const Orientation&) const = default;
};

/// From the TIFF structure in which EXIF data is kept. Where that is damaged the picture stays as
/// it is stored, as viewers leave it.
Orientation exif_orientation(std::span<const std::uint8_t> tiff);

Image upright(Image stored, Orientation orientation);

} // namespace raywire
