// Capture the flag on the HUD: where the flags are, what has happened to them, and what to do.
#pragma once

#include "client/hud/icons.hpp"
#include "client/overlay/phrase.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// Where `viewer` should look for `flag`: at the flag, or at their own base while they carry it.
struct FlagMarker {
    glm::vec2 position{};
    Team team = Team::none;
    Icon icon = Icon::flag;
};

/// None for a flag that the viewer's other marker already shows.
std::optional<FlagMarker> marker_for(const FlagView& flag, const WorldView& view);

/// The markers in the view, also through walls, and at its sides for those out of it.
void draw_flag_markers(Canvas& canvas, const Icons& icons, const WorldView& view,
                       const Camera& camera);
/// Each flag's state, under its team's score.
void draw_flag_states(Canvas& canvas, const Icons& icons, const WorldView& view);

/// "Ada took the blue flag".
Phrase flag_news(const FlagLine& line, PlayerId reader);
/// What a carrier has to do. Empty for anyone else.
Phrase carrier_advice(const WorldView& view);

} // namespace raywire::hud
