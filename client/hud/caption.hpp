// Short notices from the game itself.
#pragma once

#include "client/overlay/canvas.hpp"

namespace raywire::hud {

/// A word or two over a picture that stands still, to say why it does.
void draw_caption(Canvas& canvas, std::string_view text);

/// A sentence at the bottom of the screen, between the gauges.
void draw_toast(Canvas& canvas, std::string_view text);

} // namespace raywire::hud
