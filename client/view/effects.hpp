// Explosions, puffs of dust and muzzle flashes: what lingers for a moment after an event.
#pragma once

#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

#include <vector>

namespace raywire {

class Effects {
public:
    Effects();

    /// Call once after each update of the game.
    void observe(const WorldView& view);
    void add_to(Scene& scene, Seconds now) const;

private:
    struct Effect {
        Event::Kind cause{};
        glm::vec2 position{};
        Seconds began{};
    };

    std::vector<Effect> effects_;
};

} // namespace raywire
