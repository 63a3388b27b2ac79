// All that a renderer uploads for one map. Making it takes long and calls no OpenGL, so any thread
// can do that.
#pragma once

#include "asset_loader/map_art.hpp"

#include "client/render/material_array.hpp"
#include "client/render/scenery.hpp"
#include "client/render/sky_pass.hpp"
#include "client/render/sprite_frame.hpp"

#include <memory>

namespace raywire {

struct RenderData {
    /// Keeps no reference to its arguments.
    RenderData(const Map& map, const MapArt& art, std::span<const SpriteFrame> sprite_frames);

    MaterialTexels materials; ///< A layer for each of the map's textures, then the door frame's.
    MaterialTexels frames;
    std::shared_ptr<const SceneryKit> kit;
    Scenery scenery;
    SkyTexels sky;
};

} // namespace raywire
