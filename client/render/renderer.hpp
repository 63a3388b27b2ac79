// Draws a scene of one map. It needs a current context that `gl::load` has accepted.
#pragma once

#include "asset_loader/map_art.hpp"
#include "client/render/scene.hpp"
#include "client/render/sprite_frame.hpp"

#include <memory>
#include <span>

namespace raywire {

class Renderer {
public:
    /// Keeps no reference to its arguments. If the driver refuses a shader it falls back to fewer
    /// features, and if it refuses those too it throws gl::ShaderRefused.
    Renderer(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames = {});
    Renderer(Renderer&&) noexcept;
    Renderer& operator=(Renderer&&) noexcept;
    ~Renderer();

    /// Covers the window's framebuffer of `size` pixels, which needs a 24-bit depth buffer and no
    /// clearing. With a `scale` other than 1, the picture is drawn that many times as wide and
    /// high and then stretched to fit. Leaves the viewport at `size` and the depth test off.
    void draw(const Scene& scene, glm::ivec2 size, float scale = 1);

    /// A sentence for the player on what is not drawn; empty if everything is.
    const std::string& fallback_notice() const { return fallback_notice_; }

private:
    class Passes;
    std::unique_ptr<Passes> passes_;
    std::string fallback_notice_;
};

} // namespace raywire
