// The scores: in brief at the top of the screen, and in full in its middle.
#pragma once

#include "client/hud/icons.hpp"
#include "client/overlay/canvas.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

void draw_match_bar(Canvas& canvas, const WorldView& view);
void draw_scoreboard(Canvas& canvas, const Icons& icons, const WorldView& view);

} // namespace raywire::hud
