// Names over the heads of the players in sight.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

void draw_name_tags(Canvas& canvas, const WorldView& view, const Camera& camera);

} // namespace raywire::hud
