// Scales an icon to the size at which it is drawn, so that it can lie among the glyphs.
#pragma once

#include "client/overlay/glyph_bitmap.hpp"
#include "common/media/image.hpp"

namespace raywire {

/// `sheet` is a row of squares, of which only the alpha counts. It reuses the memory of `bitmap`.
void rasterise_icon(const Image& sheet, int index, int side, GlyphBitmap& bitmap);

} // namespace raywire
