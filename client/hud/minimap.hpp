// The player's surroundings from above, turned so that ahead is up.
#pragma once

#include "client/hud/icons.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// Snapshots also have enemies who are about to come round a corner. The minimap must not show
/// them.
bool shows_on_minimap(const PlayerView& player, const SelfView& self);

/// A texel for each cell, x across and y down, with a border. It calls no OpenGL.
Image minimap_plan(const Map& map);

class Minimap {
public:
    /// `origin` is the cell of the world at which the plan's map begins.
    explicit Minimap(const Image& plan, Cell origin = {})
        : plan_(plan, Picture::Filter::nearest), origin_(origin) {}
    void draw(Canvas& canvas, const Icons& icons, const WorldView& view,
              const Camera& camera) const;

private:
    Picture plan_;
    Cell origin_;
};

} // namespace raywire::hud
