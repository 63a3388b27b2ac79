// What a fight leaves behind for a while: bullet holes, scorch marks and stains.
#pragma once

#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"
#include "common/world/random.hpp"

#include <vector>

namespace raywire {

class Marks {
public:
    /// Past this many, the oldest goes.
    static constexpr std::size_t most = 128;
    static constexpr Seconds lifetime{40};

    Marks() { marks_.reserve(most); }

    /// Call once after each update of the game.
    void observe(const WorldView& view);
    void add_to(Scene& scene, const WorldView& view) const;

private:
    struct Mark {
        Decal decal;
        Seconds made{};
        /// The way that it slides with the door that it is on; zero on a wall. Its `decal` is where
        /// it would be with the door shut.
        glm::vec3 slide{};
    };

    Mark bullet_hole(const Event& impact, const WorldView& view);
    Decal on_floor(glm::vec2 place, float radius, Decal::Shape shape);
    void add(const Mark& mark);

    std::vector<Mark> marks_; ///< The oldest first.
    Random random_{1};
};

} // namespace raywire
