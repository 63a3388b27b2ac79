#include "client/app/backdrop.hpp"

#include "asset_loader/map_loader.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

Backdrop::Backdrop(Worker& worker)
    : loader_(std::in_place, worker, std::make_shared<MapBundle>(load_map(default_map).bundle),
              RendererLoader::Sprites::map_only) {}

void Backdrop::advance(Seconds elapsed, glm::ivec2 size) {
    constexpr float radians_per_second = 0.06F;
    if (viewer_) {
        viewer_->advance(elapsed, radians_per_second * elapsed.count());
    } else if (loader_) {
        loader_->advance({size});
        if (auto renderer = loader_->take()) {
            const Map& map = loader_->map()->map;
            viewer_.emplace(map, std::move(*renderer),
                            Spawn{map.initial.position, map.initial.degrees()});
            loader_.reset();
        }
    }
}

void Backdrop::draw(glm::ivec2 size) {
    if (viewer_) {
        viewer_->draw(size);
    }
}

} // namespace raywire
