// Lines that come and go: who fragged whom, and chat.
#pragma once

#include "client/hud/icons.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// Where the line that the player types goes. The chat stands on top of it.
Box chat_entry_box(const Canvas& canvas);

void draw_kill_feed(Canvas& canvas, const Icons& icons, const WorldView& view);

/// While the player is `typing`, older lines come back.
void draw_chat(Canvas& canvas, const WorldView& view, bool typing);

} // namespace raywire::hud
