// Everything that is drawn over the world during play.
#pragma once

#include "client/hud/feedback.hpp"
#include "client/hud/graph.hpp"
#include "client/hud/icons.hpp"
#include "client/hud/minimap.hpp"
#include "client/hud/weapon_in_hand.hpp"
#include "client/input/bindings.hpp"
#include "client/settings/crosshair_style.hpp"

namespace raywire {

struct HudSwitches {
    bool minimap = true;
    bool graph = false;
    bool scoreboard = false;
    bool typing = false;
    /// For hints. Null where the keys do not steer the player, as in a replay.
    const Bindings* bindings = nullptr;
    CrosshairStyle crosshair{};
    float flashes = 1; ///< From 0 to 1.
};

/// Lasts as long as one map.
class Hud {
public:
    /// `map` must outlive it.
    Hud(const Map& map, const Rules& rules);

    /// For an endless map, whenever its window of chunks has changed.
    void set_minimap(hud::Minimap minimap) { minimap_ = std::move(minimap); }

    /// Call once after each update of the game, with the real time that the last frame took.
    void observe(const WorldView& view, Seconds frame);
    void draw(Canvas& canvas, const WorldView& view, const Camera& camera,
              const HudSwitches& switches) const;

private:
    hud::Icons icons_;
    hud::WeaponInHand weapon_;
    hud::Minimap minimap_;
    hud::Feedback feedback_;
    hud::Graph graph_;
};

} // namespace raywire
