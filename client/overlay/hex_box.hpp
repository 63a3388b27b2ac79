// Stands in for a character that no font has: its number in hexadecimal, in two rows within a
// frame. Were all such boxes the same, so would be all Thai or Hindi names of one length.
#pragma once

#include "client/overlay/glyph_bitmap.hpp"

namespace raywire {

/// In pixels, on a line of `height` pixels.
int hex_box_advance(char32_t character, int height);

void draw_hex_box(char32_t character, int height, GlyphBitmap& bitmap);

} // namespace raywire
