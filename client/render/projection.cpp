#include "client/render/projection.hpp"

#include <glm/geometric.hpp>

namespace raywire {

Lens::Lens(const Camera& camera, glm::ivec2 size)
    : right(glm::vec2(camera.direction.y, -camera.direction.x) * (camera.mirrored ? -1.0F : 1.0F)),
      // The camera plane's length is half the width of a 4:3 picture (Hor+ scaling).
      focal(static_cast<float>(size.y) * (2.0F / 3) / camera.plane_length),
      horizon(static_cast<float>(size.y) / 2 + camera.pitch * focal) {}

std::optional<ScreenPoint> project(const Camera& camera, glm::ivec2 size, glm::vec3 point) {
    const glm::vec2 offset = glm::vec2(point) - camera.position;
    const float depth = glm::dot(offset, camera.direction);
    if (depth <= 0) {
        return std::nullopt;
    }
    const Lens lens(camera, size);
    const float scale = lens.focal / depth;
    return ScreenPoint{{static_cast<float>(size.x) / 2 + glm::dot(offset, lens.right) * scale,
                        lens.horizon - (point.z - camera.eye_height) * scale},
                       depth};
}

} // namespace raywire
