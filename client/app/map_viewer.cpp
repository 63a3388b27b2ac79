#include "client/app/map_viewer.hpp"

#include "client/render/scenery.hpp"
#include "client/view/directions.hpp"
#include "client/view/steering.hpp"
#include "common/endless/endless.hpp"

#include <glm/trigonometric.hpp>

namespace raywire {

MapViewer::MapViewer(const Map& map, Renderer renderer, const Spawn& viewpoint)
    : renderer_(std::move(renderer)), scene_{.camera = camera_at(map, viewpoint.position,
                                                                 glm::radians(viewpoint.degrees)),
                                             .climate = initial_climate(map)} {
    if (map.endless) {
        const Cell cell(glm::floor(viewpoint.position));
        const ChunkWindow window = generate_window(*map.endless, cell);
        renderer_.show({assemble(window, map), *renderer_.scenery_kit()});
        scene_.camera.position =
            glm::vec2(wrapped(cell - window.first.corner())) + glm::fract(viewpoint.position);
    }
}

void MapViewer::advance(Seconds elapsed, float radians) {
    scene_.seconds += elapsed.count();
    scene_.climate = advanced(scene_.climate, elapsed.count());
    if (radians != 0) {
        glm::vec2& direction = scene_.camera.direction;
        direction = direction_of(std::atan2(direction.y, direction.x) + radians);
    }
}

} // namespace raywire
