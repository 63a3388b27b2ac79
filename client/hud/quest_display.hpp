// What co-op adds to the HUD: the tally, the keys, a boss's health and a level's briefing.
#pragma once

#include "client/hud/icons.hpp"
#include "client/input/bindings.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// In place of the match bar.
void draw_quest_bar(Canvas& canvas, const Icons& icons, const WorldView& view);
void draw_keys(Canvas& canvas, const Icons& icons, KeyRing keys);
/// For the first seconds of a level. With `bindings`, it names the use key.
void draw_briefing(Canvas& canvas, const WorldView& view, const Bindings* bindings);

/// The scoreboard's part, `width` wide: the tally and, once the level is finished, its debriefing.
float tally_height(const Canvas& canvas, const WorldView& view, float width);
void draw_tally(Canvas& canvas, const Icons& icons, const WorldView& view, glm::vec2 corner,
                float width);

} // namespace raywire::hud
