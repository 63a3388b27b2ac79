// Explosions, puffs of dust, debris and muzzle flashes: what lingers for a moment after an event.
#pragma once

#include "client/view/marks.hpp"

#include <vector>

namespace raywire {

/// An enemy's cry stands for its shot or its death.
Event::Kind visible_kind(const Event& event);

class Effects {
public:
    Effects();

    /// Call once after each update of the game.
    void observe(const WorldView& view);
    void add_to(Scene& scene, const WorldView& view) const;
    /// How far to wash out a body at `place` that has just been hit, in 0..1.
    float hit_flash_at(glm::vec2 place, Seconds now) const;

    /// Scales everything that flashes, from 0 to 1.
    float flashes = 1;

private:
    struct Effect {
        Event::Kind cause{};
        glm::vec2 position{};
        Seconds began{};
        std::uint64_t seed = 0;
    };

    static void add_debris(Scene& scene, const Effect& effect, Seconds now);

    std::vector<Effect> effects_;
    std::uint64_t count_ = 0;
    Marks marks_;
};

} // namespace raywire
