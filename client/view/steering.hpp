// From the player's controls to what the server is told, and to where the camera looks.
#pragma once

#include "client/input/controls.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire {

/// The part of looking around that the server never hears of.
struct Gaze {
    float pitch = 0;
    float zoom = 1;
};

/// Whether any cell is open to the sky or holds a wall taller than one storey.
bool invites_looking_up(const Map& map);

Gaze moved(Gaze gaze, const Controls& controls, bool may_look_up);

/// `view` must have a map.
Intent intent_of(const Controls& controls, const Gaze& gaze, const WorldView& view);

/// The map's own lens, at a place.
Camera camera_at(const Map& map, glm::vec2 position, float heading);

/// `widening` multiplies the width of the map's lens. `view` must have a map.
Camera camera_of(const WorldView& view, const Gaze& gaze, float widening);

} // namespace raywire
