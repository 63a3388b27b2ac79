// Turns what the session knows into what the renderer draws.
#pragma once

#include "client/view/effects.hpp"

namespace raywire {

/// Refills `scene`, whose lists keep their memory.
void build_scene(const WorldView& view, const Camera& camera, const Effects& effects, Scene& scene);

/// Adds `by` to every position.
void shift_scene(Scene& scene, Cell by);

} // namespace raywire
