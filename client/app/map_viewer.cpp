#include "client/app/map_viewer.hpp"

#include "client/view/directions.hpp"
#include "client/view/steering.hpp"

#include <glm/trigonometric.hpp>

namespace raywire {

MapViewer::MapViewer(const Map& map, Renderer renderer, const Spawn& viewpoint)
    : renderer_(std::move(renderer)), scene_{.camera = camera_at(map, viewpoint.position,
                                                                 glm::radians(viewpoint.degrees)),
                                             .climate = initial_climate(map)} {}

void MapViewer::advance(Seconds elapsed, float radians) {
    scene_.seconds += elapsed.count();
    scene_.climate = advanced(scene_.climate, elapsed.count());
    if (radians != 0) {
        glm::vec2& direction = scene_.camera.direction;
        direction = direction_of(std::atan2(direction.y, direction.x) + radians);
    }
}

} // namespace raywire
