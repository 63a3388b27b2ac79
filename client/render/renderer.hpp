// Draws a scene of one map. It needs a current context that `gl::load` has accepted.
#pragma once

#include "asset_loader/map_art.hpp"
#include "client/render/scene.hpp"
#include "client/render/sprite_frame.hpp"
#include "client/render/viewport.hpp"

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace raywire {

class Passes;
struct RenderData;
struct Scenery;
struct SceneryKit;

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

    /// For an endless map, of which it draws only the palette until then. `scenery` is made with
    /// `scenery_kit`, and from now on a scene's positions are in its cells.
    void show(const Scenery& scenery);
    const std::shared_ptr<const SceneryKit>& scenery_kit() const { return scenery_kit_; }

    /// A sentence for the player on what is not drawn; empty if everything is.
    const std::string& fallback_notice() const { return fallback_notice_; }

private:
    friend class RendererBuilder;
    Renderer(std::unique_ptr<Passes> passes, std::shared_ptr<const SceneryKit> scenery_kit,
             std::string fallback_notice);

    std::unique_ptr<Passes> passes_;
    std::shared_ptr<const SceneryKit> scenery_kit_;
    std::string fallback_notice_;
};

/// Builds a renderer in steps, between which the window can draw frames of its own.
class RendererBuilder {
public:
    /// `map` and `data` must outlive it. With `warm_up`, some steps draw trial frames to the
    /// window, so that the driver has no compiling left for the first real one.
    RendererBuilder(const Map& map, const RenderData& data, std::optional<Viewport> warm_up);
    RendererBuilder(const RendererBuilder&) = delete;
    RendererBuilder& operator=(const RendererBuilder&) = delete;
    ~RendererBuilder();

    /// One upload, or one pass's shaders. The last step returns the renderer. It falls back and
    /// throws as the renderer's constructor does.
    std::optional<Renderer> step();

private:
    const Map& map_;
    const RenderData& data_;
    std::optional<Viewport> warm_up_;
    std::unique_ptr<Passes> passes_;
    std::deque<std::function<void()>> steps_;
    std::size_t refusals_ = 0;
    std::string first_refusal_;
};

} // namespace raywire
