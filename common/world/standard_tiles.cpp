#include "common/world/standard_tiles.hpp"

#include "common/world/built_in_assets.hpp"

namespace raywire {

std::vector<Texture> numbered_textures() {
    std::vector<Texture> textures(numbered_texture_count);
    for (std::size_t number = 0; number < textures.size(); ++number) {
        textures[number].image.name = built_in_textures[number];
    }
    return textures;
}

std::vector<Tile> standard_tiles(const Tile& ground) {
    std::vector<Tile> tiles(1 + numbered_texture_count, ground);
    for (std::size_t number = 1; number < tiles.size(); ++number) {
        tiles[number].kind = TileKind::wall;
        tiles[number].storeys = {static_cast<TextureId>(number - 1)};
    }
    return tiles;
}

} // namespace raywire
