#include "common/world/chunk.hpp"

#include "common/world/map_limits.hpp"

#include <algorithm>

namespace raywire {

Grid swatch_of(std::vector<Tile> tiles) {
    std::vector<TileId> cells(map_limits::tiles);
    static_assert(map_limits::tiles == std::size_t{chunk_side} * chunk_side);
    for (std::size_t id = 0; id < tiles.size(); ++id) {
        cells[id] = static_cast<TileId>(id);
    }
    return {Cell(chunk_side), std::move(cells), std::move(tiles)};
}

bool fits(const Chunk& chunk, const Map& palette) {
    const auto are_among = [](const std::vector<Prop>& props, const auto& prototypes) {
        return std::ranges::all_of(props,
                                   [&](Prop prop) { return prop.prototype < prototypes.size(); });
    };
    return static_cast<std::size_t>(std::ranges::max(chunk.cells)) < palette.grid.tiles().size() &&
           are_among(chunk.sprites, palette.sprites) && are_among(chunk.lights, palette.lights) &&
           are_among(chunk.meshes, palette.meshes);
}

} // namespace raywire
