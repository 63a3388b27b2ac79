// Draws a scene of one map. It needs a current context that `gl::load` has accepted.
#pragma once

#include "client/render/scene.hpp"
#include "client/render/sprite_frame.hpp"
#include "platform/maps/map_art.hpp"

#include <memory>
#include <span>

namespace raywire {

class Renderer {
public:
    /// Keeps no reference to its arguments.
    Renderer(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames = {});
    Renderer(Renderer&&) noexcept;
    Renderer& operator=(Renderer&&) noexcept;
    ~Renderer();

    /// Covers the window's framebuffer of `size` pixels, which needs a 24-bit depth buffer and no
    /// clearing. With a `scale` other than 1, the picture is drawn that many times as wide and
    /// high and then stretched to fit. Leaves the viewport at `size` and the depth test off.
    void draw(const Scene& scene, glm::ivec2 size, float scale = 1);

private:
    class Passes;
    std::unique_ptr<Passes> passes_;
};

} // namespace raywire
