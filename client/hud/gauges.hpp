// Health in the bottom left corner, and weapons and ammunition in the bottom right.
#pragma once

#include "client/hud/icons.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

void draw_health(Canvas& canvas, const Icons& icons, const SelfView& self);
void draw_arsenal(Canvas& canvas, const Icons& icons, const Arsenal& arsenal, std::size_t slots);

} // namespace raywire::hud
