#include "client/render/surface_word.hpp"

#include "shaders/common/shared.h"

#include <glm/packing.hpp>

#include <algorithm>

namespace raywire {

std::uint32_t colour_word(Colour colour, float alpha) {
    return glm::packUnorm4x8({colour, alpha});
}

std::uint32_t surface_word(const Surface& surface) {
    if (const auto* colour = std::get_if<Colour>(&surface)) {
        return colour_word(*colour, 0) | SURFACE_COLOUR;
    }
    return static_cast<std::uint32_t>(std::get<TextureId>(surface));
}

const Surface& storey_surface(const Tile& tile, int storey) {
    return tile.storeys[std::min<std::size_t>(storey, tile.storeys.size() - 1)];
}

} // namespace raywire
