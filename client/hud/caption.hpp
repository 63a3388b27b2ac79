// A word or two over a picture that stands still, to say why it does.
#pragma once

#include "client/overlay/canvas.hpp"

namespace raywire::hud {

void draw_caption(Canvas& canvas, std::string_view text);

} // namespace raywire::hud
