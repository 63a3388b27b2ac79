// Gets a map ready to draw while the window goes on drawing frames.
#pragma once

#include "client/render/render_data.hpp"
#include "client/render/renderer.hpp"
#include "platform/worker.hpp"

#include <stop_token>

namespace raywire {

/// The art is decoded and laid out on the worker's thread. What needs OpenGL follows in steps.
class RendererLoader {
public:
    enum class Sprites : std::uint8_t { map_only, with_moving };

    RendererLoader(Worker& worker, std::shared_ptr<const MapBundle> map, Sprites sprites,
                   const Rules& rules = {});
    RendererLoader(const RendererLoader&) = delete;
    RendererLoader& operator=(const RendererLoader&) = delete;
    /// Cancels what is left, without waiting.
    ~RendererLoader();

    const std::shared_ptr<const MapBundle>& map() const { return map_; }
    const Rules& rules() const { return rules_; }

    /// Does a frame's share of the steps. They scribble on the window, so call it before drawing.
    void advance(const Viewport& viewport);
    /// The renderer, once it is whole. Throws std::runtime_error where the art is damaged or the
    /// driver refuses.
    std::optional<Renderer> take();

private:
    Worker& worker_;
    std::shared_ptr<const MapBundle> map_;
    Rules rules_;
    std::stop_source cancel_;
    std::future<std::unique_ptr<RenderData>> preparing_;
    std::unique_ptr<RenderData> data_;
    std::optional<RendererBuilder> builder_;
    std::optional<Renderer> renderer_;
    std::exception_ptr failure_;
};

} // namespace raywire
