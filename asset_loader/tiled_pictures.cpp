#include "asset_loader/tiled_pictures.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace raywire {

Image cut_out(const Image& sheet, const tiled::Picture& picture) {
    const glm::ivec2 size =
        picture.size.x > 0 ? picture.size : glm::ivec2(sheet.width, sheet.height);
    if (picture.corner.x + size.x > sheet.width || picture.corner.y + size.y > sheet.height) {
        throw std::runtime_error(fmt::format(
            "the image is {}x{}, and the tile lies beyond it; open the tileset in Tiled, and save "
            "it again",
            sheet.width, sheet.height));
    }
    const tiled::Flips flips = picture.flips;
    Image tile = flips.diagonal ? Image::filled(size.y, size.x) : Image::filled(size.x, size.y);
    for (int row = 0; row < tile.height; ++row) {
        for (int column = 0; column < tile.width; ++column) {
            const int x = flips.horizontal ? tile.width - 1 - column : column;
            const int y = flips.vertical ? tile.height - 1 - row : row;
            const glm::ivec2 from =
                picture.corner + (flips.diagonal ? glm::ivec2(y, x) : glm::ivec2(x, y));
            const Rgba texel = sheet.at(from.x, from.y);
            const std::uint32_t colour = texel.r << 16 | texel.g << 8 | texel.b;
            tile.at(column, row) = colour == picture.transparent ? Rgba{0, 0, 0, 0} : texel;
        }
    }
    return tile;
}

} // namespace raywire
