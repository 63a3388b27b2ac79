#include "client/app/map_viewer.hpp"

#include "client/view/directions.hpp"
#include "client/view/steering.hpp"

#include <glm/trigonometric.hpp>

namespace raywire {

MapViewer::MapViewer(const MapBundle& bundle, const Spawn& viewpoint)
    : renderer_(bundle.map, decode_art(bundle)), scene_{.camera = camera_at(
                                                            bundle.map, viewpoint.position,
                                                            glm::radians(viewpoint.degrees)),
                                                        .climate = initial_climate(bundle.map)} {}

void MapViewer::advance(Seconds elapsed, float radians) {
    scene_.seconds += elapsed.count();
    scene_.climate = advanced(scene_.climate, elapsed.count());
    if (radians != 0) {
        glm::vec2& direction = scene_.camera.direction;
        direction = direction_of(std::atan2(direction.y, direction.x) + radians);
    }
}

} // namespace raywire
