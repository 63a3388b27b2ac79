// The part of a renderer's data that depends on where things stand. A finite map has one; an
// endless one gets another whenever its window of chunks changes.
#pragma once

#include "client/render/cell_table.hpp"
#include "client/render/mesh_layout.hpp"

namespace raywire {

/// What scenery is made with. It never changes, so any thread may use it.
struct SceneryKit {
    MeshModels models;
    Surface jamb;
    std::vector<std::uint32_t> opaque_bounds; ///< By texture.
};

/// Making it takes milliseconds or more, and calls no OpenGL.
struct Scenery {
    /// Keeps no reference to its arguments.
    Scenery(const Map& map, const SceneryKit& kit);

    CellTable cells;
    std::vector<std::uint8_t> ambient_occlusion; ///< Empty unless the map is lit.
    std::vector<Sprite> sprites;
    std::vector<Light> lights;
    std::vector<bool> flames; ///< For each light: whether it is that of a burning sprite.
    std::vector<MeshBatch> meshes;
    std::vector<Decal> shadows;
    SeeThroughWalls see_through_walls;
};

} // namespace raywire
