// Keeps the renderer and the minimap up with the chunks of an endless map.
#pragma once

#include "client/hud/hud.hpp"
#include "client/render/renderer.hpp"
#include "client/render/scenery.hpp"
#include "platform/worker.hpp"

namespace raywire {

/// A window of chunks is laid out on the worker's thread, so what is drawn may be a few frames
/// behind the view's, and have another origin.
class SceneryStreamer {
public:
    explicit SceneryStreamer(Worker& worker) : worker_(&worker) {}

    /// Call before each frame of an endless map. It waits only for the first window.
    void update(const WorldView& view, Renderer& renderer, Hud& hud);
    /// Lets the haze draw back from what has come.
    void advance(Seconds elapsed);
    /// Moves `scene` from the view's origin to the renderer's, and hides what is missing in haze.
    void fit(Scene& scene, const WorldView& view);

private:
    struct LaidOut {
        Scenery scenery;
        Image plan;
    };

    Worker* worker_;
    std::shared_ptr<const ChunkWindow> shown_;
    std::shared_ptr<const ChunkWindow> coming_;
    std::future<LaidOut> job_;
    float sight_ = farthest_sight;
};

} // namespace raywire
