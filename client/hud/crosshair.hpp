// The middle of the screen: where a shot goes, that it hit, and where harm came from.
#pragma once

#include "client/hud/feedback.hpp"
#include "client/overlay/canvas.hpp"
#include "client/render/scene.hpp"

namespace raywire::hud {

void draw_crosshair(Canvas& canvas, const WorldView& view, const Feedback& feedback);

/// Reddens the edges of the screen and points at the attackers.
void draw_hurts(Canvas& canvas, const Camera& camera, const Feedback& feedback, Seconds now);

} // namespace raywire::hud
