// The player's surroundings from above, turned so that ahead is up.
#pragma once

#include "client/hud/icons.hpp"
#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire::hud {

/// Snapshots also have enemies who are about to come round a corner. The minimap must not show
/// them.
bool shows_on_minimap(const PlayerView& player, const SelfView& self);

class Minimap {
public:
    explicit Minimap(const Grid& grid);
    void draw(Canvas& canvas, const Icons& icons, const WorldView& view,
              const Camera& camera) const;

private:
    Picture plan_; ///< A texel for each cell, x across and y down, with a border.
};

} // namespace raywire::hud
