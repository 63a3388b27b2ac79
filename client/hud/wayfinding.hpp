// What keeps the players of an endless map from getting lost: a compass, and where the others are.
//
// North is toward -x, up the page of a map file, and east toward +y, where the sun rises.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// Such as "120 N  45 E": the player's cell.
Phrase whereabouts(const WorldView& view);

/// A strip at the top, with a pip for each marker.
void draw_compass(Canvas& canvas, const WorldView& view, const Camera& camera);

/// Under the minimap: the player's own place, and the way and the distance to each marker.
void draw_bearings(Canvas& canvas, const WorldView& view, const Camera& camera);

/// Over the heads of the friends who are too far or too hidden for a name tag, also through walls.
void draw_friend_markers(Canvas& canvas, const WorldView& view, const Camera& camera);

} // namespace raywire::hud
