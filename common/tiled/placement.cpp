#include "common/tiled/placement.hpp"

#include "common/tiled/precision.hpp"

#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include <array>
#include <cmath>

namespace raywire::tiled {
namespace {

/// Which way a picture that faced down the page faces once it is flipped.
double degrees_of(Flips flips) {
    if (flips.diagonal) {
        return flips.horizontal ? 270 : 90;
    }
    return flips.vertical ? 180 : 0;
}

/// The map's x and y of a `pixel` that was added up from two saved numbers.
std::array<Measure, 2> measures_at(glm::dvec2 pixel, glm::dvec2 first, glm::dvec2 second,
                                   const Frame& frame) {
    const glm::dvec2 position = frame.on_map(pixel);
    const auto error = [&](int axis) {
        return (rounding_error(first[axis]) + rounding_error(second[axis])) / frame.tile_size[axis];
    };
    return {{{position.x, error(1)}, {position.y, error(0)}}};
}

Measure divisor_of(double cell, double size) {
    if (size <= 0) {
        return {1, 0};
    }
    return {cell / size, cell / size * rounding_error(size) / size};
}

} // namespace

glm::dvec2 turned(glm::dvec2 vector, double degrees) {
    glm::dvec2 turn(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)));
    if (std::fmod(degrees, 90) == 0) { // Or a point on a cell's edge could slip into the next.
        turn = glm::round(turn);
    }
    return {vector.x * turn.x - vector.y * turn.y, vector.x * turn.y + vector.y * turn.x};
}

Placement placement_of(const Object& object, const Layer& layer, const Document& document,
                       const Frame& frame, const TileArt& art, std::string_view exact) {
    glm::dvec2 middle = object.size / 2.0;
    glm::dvec2 picture_size{};
    double degrees = -object.rotation;
    if (const auto& tile = object.tile) {
        const Tileset& tileset = document.tilesets[tile->tileset];
        const glm::dvec2 natural = glm::max(art.size(*tile), 1.0);
        picture_size = object.size.x > 0 && object.size.y > 0 ? object.size : natural;
        middle = (0.5 - tileset.anchor + tileset.offset / natural) * picture_size;
        degrees += degrees_of(tile->flips);
    }
    for (const glm::dvec2 point : object.points) {
        middle += point / static_cast<double>(object.points.size());
    }
    const glm::dvec2 pixel = layer.offset + object.position + turned(middle, object.rotation);
    const auto [x, y] = measures_at(pixel, object.position, {}, frame);
    const std::vector<float> numbers =
        restored(std::array{x, y, Measure{degrees, rounding_error(object.rotation)},
                            divisor_of(frame.tile_size.x, picture_size.x),
                            divisor_of(frame.tile_size.y, picture_size.y)},
                 exact);
    return {pixel, {numbers[0], numbers[1]}, numbers[2], {numbers[3], numbers[4]}};
}

std::vector<Placement> points_of(const Object& line, const Layer& layer, const Frame& frame,
                                 std::string_view exact) {
    std::vector<Placement> points;
    std::vector<Measure> measures;
    for (const glm::dvec2 point : line.points) {
        points.push_back({layer.offset + line.position + turned(point, line.rotation)});
        const auto [x, y] = measures_at(points.back().pixel, line.position, point, frame);
        measures.insert(measures.end(), {x, y});
    }
    const std::vector<float> numbers = restored(measures, exact);
    for (std::size_t at = 0; at < points.size(); ++at) {
        points[at].position = {numbers[2 * at], numbers[2 * at + 1]};
    }
    return points;
}

} // namespace raywire::tiled
