// Blob shadows: a soft dark patch under each sprite and mesh that stands on the ground.
#pragma once

#include "client/render/mesh_layout.hpp"
#include "client/render/scene.hpp"

namespace raywire {

Decal round_shadow(glm::vec3 centre, float radius);

/// Those of a map's own sprites and meshes, by x. `opaque_bounds` are its textures', as
/// `MaterialArray` gives them.
std::vector<Decal> blob_shadows(const Map& map, std::span<const std::uint32_t> opaque_bounds,
                                const MeshModels& models);

} // namespace raywire
