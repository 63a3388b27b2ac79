#include "asset_loader/model_thumbnail.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>

#include <algorithm>
#include <limits>
#include <span>

namespace raywire {
namespace {

/// Each vertex as a column, a row, and a nearness to the viewer.
std::vector<glm::vec3> projected(const Model& model, int side) {
    const glm::mat3 view({0, 0.6F, 0.8F}, {0, -0.8F, 0.6F}, {-1, 0, 0});
    std::vector<glm::vec3> points;
    glm::dvec3 low(std::numeric_limits<double>::max());
    glm::dvec3 high = -low;
    for (const ModelVertex& vertex : model.vertices) {
        const glm::dvec3 point = points.emplace_back(view * (vertex.position / 2.0F));
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    const double extent = std::max({high.x - low.x, high.y - low.y, 1e-9});
    for (glm::vec3& point : points) {
        point = glm::clamp((glm::dvec3(point) - (low + high) / 2.0) / extent + 0.5, -1e6, 1e6) *
                static_cast<double>(side);
    }
    return points;
}

Rgba face_colour(std::span<const ModelVertex> corners, const Image& texture) {
    const glm::dvec2 sum =
        glm::dvec2(corners[0].uv) + glm::dvec2(corners[1].uv) + glm::dvec2(corners[2].uv);
    const glm::ivec2 size(texture.width, texture.height);
    const glm::ivec2 at =
        glm::min(glm::ivec2(glm::fract(sum / glm::dvec2(3, -3)) * glm::dvec2(size)), size - 1);
    const Rgba texel = texture.at(at.x, at.y);
    const float light =
        0.7F + 0.29F * glm::dot(corners[0].normal, glm::normalize(glm::vec3(1, 2, 1)));
    const auto lit = [light](float level) { return static_cast<std::uint8_t>(level * light); };
    return {lit(texel.r), lit(texel.g), lit(texel.b)};
}

/// Twice the signed area of a triangle.
float area_of(glm::vec2 a, glm::vec2 b, glm::vec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

} // namespace

Image thumbnail_of(const Model& model, const Image& texture, int side) {
    const std::vector<glm::vec3> points = projected(model, side);
    Image image = Image::filled(side, side, {0, 0, 0, 0});
    std::vector<float> depth_buffer(image.pixels.size(), std::numeric_limits<float>::lowest());
    for (std::size_t first = 0; first < points.size(); first += 3) {
        const glm::vec3 a = points[first];
        const glm::vec3 b = points[first + 1];
        const glm::vec3 c = points[first + 2];
        const float area = area_of(a, b, c);
        const Rgba colour = face_colour(std::span(model.vertices).subspan(first, 3), texture);
        const glm::ivec2 low = glm::max(glm::ivec2(glm::min(glm::min(a, b), c)), 0);
        const glm::ivec2 high = glm::min(glm::ivec2(glm::max(glm::max(a, b), c)), side - 1);
        for (int row = low.y; row <= high.y && area != 0; ++row) {
            for (int column = low.x; column <= high.x; ++column) {
                const glm::vec2 at = glm::vec2(column, row) + 0.5F;
                const glm::vec3 weights =
                    glm::vec3(area_of(at, b, c), area_of(a, at, c), area_of(a, b, at)) / area;
                const float nearness = glm::dot(weights, {a.z, b.z, c.z});
                float& nearest = depth_buffer[row * side + column];
                if (std::min({weights.x, weights.y, weights.z}) >= 0 && nearness > nearest) {
                    nearest = nearness;
                    image.at(column, row) = colour;
                }
            }
        }
    }
    return image;
}

} // namespace raywire
