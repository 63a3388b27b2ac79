// How a solid mesh stops bodies: by a row of solid sprites that are too flat to be seen.
//
// Clients are sent those sprites in place of the mesh's `solid`, so that every version of the game
// predicts just what the server does.
#pragma once

#include "common/world/map.hpp"

namespace raywire {

/// Whether it is one of the built-in models that can be solid.
bool has_collider(const Asset& model);

/// None for a mesh that is not solid.
std::vector<Sprite> colliders_of(const Mesh& mesh);

/// With the colliders after its own sprites, and no mesh solid.
Map with_colliders_as_sprites(Map map);

} // namespace raywire
