// Names over the heads of the players in sight.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

constexpr float farthest_name_tag = 16;

/// Centred above `foot`.
void draw_name_tag(Canvas& canvas, glm::vec2 foot, const PlayerTag& tag, float opacity);

void draw_name_tags(Canvas& canvas, const WorldView& view, const Camera& camera);

} // namespace raywire::hud
