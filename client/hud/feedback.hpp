// Remembers what has just happened to the player, for as long as the HUD shows it.
#pragma once

#include "client/session/world_view.hpp"

#include <array>

namespace raywire::hud {

struct Feedback {
    static constexpr Seconds long_ago{-1000};

    struct Hurt {
        Seconds at = long_ago;
        glm::vec2 source{};
        int amount = 0;
    };

    /// Call once after each update of the game.
    void observe(const WorldView& view);

    // All moments are on `WorldView::clock`.
    Seconds hit_at = long_ago;
    std::array<Hurt, 4> hurts; ///< The latest first.
    Seconds pickup_at = long_ago;
    PickupKind pickup{};
    Seconds secret_at = long_ago;
    Seconds weapon_raised_at = long_ago;
    Weapon weapon = sidearm;
};

} // namespace raywire::hud
