// The picture of one character.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>
#include <vector>

namespace raywire {

struct GlyphBitmap {
    glm::ivec2 offset{}; ///< Of its top left corner, from the pen at the top of the line.
    glm::ivec2 size{};
    std::vector<std::uint8_t> coverage; ///< Row by row, from the top.
};

} // namespace raywire
