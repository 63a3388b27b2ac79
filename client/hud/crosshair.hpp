// The middle of the screen: where a shot goes, that it hit, and where harm came from.
#pragma once

#include "client/hud/feedback.hpp"
#include "client/overlay/canvas.hpp"
#include "client/render/scene.hpp"
#include "client/settings/crosshair_style.hpp"

namespace raywire::hud {

/// The crosshair alone. `gap` is from its centre to the middle of an arm.
void draw_reticle(Canvas& canvas, glm::vec2 centre, float gap, const CrosshairStyle& style);

void draw_crosshair(Canvas& canvas, const WorldView& view, const Feedback& feedback,
                    const CrosshairStyle& style);

/// Reddens the edges of the screen, by `flashes` in 0..1, and points at the attackers.
void draw_hurts(Canvas& canvas, const Camera& camera, const Feedback& feedback, Seconds now,
                float flashes);

} // namespace raywire::hud
