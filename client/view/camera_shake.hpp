// The jolt that shots, wounds and blasts give the view. It is only up and down, so it never moves
// the aim.
#pragma once

#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

namespace raywire {

class CameraShake {
public:
    /// Call once after each update of the game.
    void observe(const WorldView& view);
    /// `strength` is from 0 to 1.
    Camera shaken(Camera camera, float strength) const;

private:
    /// Jolts add to it, and it drains in time. The shake is its square, so small ones stay small.
    float trauma_ = 0;
    Seconds clock_{};
};

} // namespace raywire
