#include "common/tiled/frame.hpp"

#include "common/world/map_limits.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <limits>
#include <stdexcept>

namespace raywire::tiled {

std::string Frame::place_at(glm::dvec2 pixel) const {
    const glm::dvec2 cell = glm::floor(pixel / tile_size) + 0.0;
    return fmt::format("column {}, row {}", cell.x, cell.y);
}

std::string Frame::place_of(glm::dvec2 on_map) const {
    const glm::dvec2 middle = glm::floor(glm::dvec2(on_map.y, on_map.x)) + 0.5;
    return place_at((middle + glm::dvec2(corner)) * tile_size);
}

glm::dvec2 Frame::shift_of(const Layer& layer) const {
    return glm::round(layer.offset / tile_size);
}

void Frame::for_each_tile(const Layer& layer,
                          const std::function<void(glm::dvec2, Gid)>& visit) const {
    const glm::dvec2 shift = shift_of(layer);
    for (const Chunk& chunk : layer.chunks) {
        for (int at = 0; at < std::ssize(chunk.gids); ++at) {
            if ((chunk.gids[at] & gid_without_flips) != 0) {
                const glm::ivec2 within(at % chunk.size.x, at / chunk.size.x);
                visit(glm::dvec2(chunk.corner + within) + shift, chunk.gids[at]);
            }
        }
    }
}

Frame frame_of(const Document& document) {
    Frame frame{.size = document.size, .tile_size = document.tile_size};
    if (!document.infinite) {
        return frame;
    }
    glm::dvec2 first(std::numeric_limits<double>::max());
    glm::dvec2 last = -first;
    for (const Layer& layer : document.layers) {
        frame.for_each_tile(layer, [&](glm::dvec2 cell, Gid /*gid*/) {
            first = glm::min(first, cell);
            last = glm::max(last, cell);
        });
    }
    if (first.x > last.x) {
        throw std::runtime_error("the map is infinite and has no tiles; paint some walls first");
    }
    const glm::dvec2 size = last - first + 1.0;
    if (size.x > map_limits::side || size.y > map_limits::side) {
        throw std::runtime_error(fmt::format(
            "its tiles reach from column {}, row {} to column {}, row {}, and the limit is {} "
            "cells a side; erase those that lie far out",
            first.x, first.y, last.x, last.y, map_limits::side));
    }
    frame.corner = first;
    frame.size = size;
    return frame;
}

} // namespace raywire::tiled
