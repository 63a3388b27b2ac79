#include "common/media/polygon.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <numeric>

namespace raywire {

glm::vec3 polygon_normal(std::span<const glm::vec3> outline) {
    glm::dvec3 area{};
    for (std::size_t index = 2; index < outline.size(); ++index) {
        area += glm::cross(glm::dvec3(outline[index - 1] - outline[0]),
                           glm::dvec3(outline[index] - outline[0]));
    }
    return glm::length(area) > 1e-30 ? glm::vec3(glm::normalize(area)) : glm::vec3(0, 1, 0);
}

std::vector<std::size_t> triangulate(std::span<const glm::vec3> outline) {
    const glm::vec3 normal = polygon_normal(outline);
    const auto turn = [&](std::size_t a, std::size_t b, std::size_t c) {
        return glm::dot(glm::cross(outline[b] - outline[a], outline[c] - outline[a]), normal);
    };
    std::vector<std::size_t> ring(outline.size());
    std::iota(ring.begin(), ring.end(), 0);
    // An ear is a convex corner whose triangle holds no other corner.
    const auto is_ear = [&](std::size_t a, std::size_t b, std::size_t c) {
        return turn(a, b, c) >= 0 && std::ranges::none_of(ring, [&](std::size_t other) {
                   return turn(a, b, other) > 0 && turn(b, c, other) > 0 && turn(c, a, other) >= 0;
               });
    };

    // A face that crosses itself may have no ear. When the tries run out, any corner will do.
    std::size_t tries_left = 8 * outline.size();
    std::vector<std::size_t> triangles;
    for (std::size_t at = 1; ring.size() >= 3; at %= ring.size()) {
        const std::size_t a = ring[(at + ring.size() - 1) % ring.size()];
        const std::size_t c = ring[(at + 1) % ring.size()];
        if (ring.size() == 3 || tries_left == 0 || is_ear(a, ring[at], c)) {
            triangles.insert(triangles.end(), {a, ring[at], c});
            ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(at));
        } else {
            --tries_left;
            ++at;
        }
    }
    return triangles;
}

} // namespace raywire
