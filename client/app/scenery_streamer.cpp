#include "client/app/scenery_streamer.hpp"

#include "client/view/scene_builder.hpp"

namespace raywire {

void SceneryStreamer::update(const WorldView& view, Renderer& renderer, Hud& hud) {
    if (!job_.valid() && view.chunks != shown_) {
        coming_ = view.chunks;
        job_ = worker_->run([window = coming_, palette = view.map, kit = renderer.scenery_kit()] {
            const Map map = assemble(*window, palette->map);
            return LaidOut{{map, *kit}, hud::minimap_plan(map)};
        });
    }
    if (is_done(job_) || shown_ == nullptr) {
        const LaidOut laid_out = job_.get();
        shown_ = std::move(coming_);
        renderer.show(laid_out.scenery);
        hud.set_minimap(hud::Minimap(laid_out.plan, shown_->first.corner()));
    }
}

void SceneryStreamer::advance(Seconds elapsed) {
    constexpr float cells_a_second = 60;
    sight_ = std::min(sight_ + cells_a_second * elapsed.count(), farthest_sight);
}

void SceneryStreamer::fit(Scene& scene, const WorldView& view) {
    shift_scene(scene, wrapped(view.origin - shown_->first.corner()));
    scene.sight = sight_ = std::min(sight_, shown_->sight_from(scene.camera.position));
}

} // namespace raywire
