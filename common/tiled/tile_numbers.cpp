#include "common/tiled/tile_numbers.hpp"

#include "common/world/map_limits.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <stdexcept>

namespace raywire::tiled {
namespace {

using TilesInUse = std::bitset<map_limits::tiles>;

/// A full palette gives up a tile that no cell has, though never the ground or the outer wall.
std::size_t add_tile(const Tile& tile, std::vector<Tile>& palette, const TilesInUse& in_use) {
    if (palette.size() < map_limits::tiles) {
        palette.push_back(tile);
        return palette.size() - 1;
    }
    for (std::size_t number = palette.size() - 1; number > 1; --number) {
        if (!in_use[number]) {
            palette[number] = tile;
            return number;
        }
    }
    throw std::runtime_error("no tile number is left; remove the map's property `tiles`");
}

} // namespace

Grid renumbered(const Grid& grid, std::vector<Tile> palette, std::span<const TileId> wished) {
    // Each pair of an old number and a wish is looked up once.
    using Request = std::pair<TileId, TileId>;
    const auto request_at = [&](int at) {
        return Request(grid.tile_id({at / grid.size().y, at % grid.size().y}), wished[at]);
    };
    std::map<Request, std::size_t> numbers;
    for (int at = 0; at < std::ssize(wished); ++at) {
        numbers.try_emplace(request_at(at));
    }

    TilesInUse in_use;
    for (const bool may_add : {false, true}) {
        for (auto& [request, number] : numbers) {
            const Tile& tile = grid.tiles()[static_cast<std::size_t>(request.first)];
            number = static_cast<std::size_t>(request.second);
            if (number >= palette.size() || palette[number] != tile) {
                number = std::ranges::find(palette, tile) - palette.begin();
            }
            if (number == palette.size() && may_add) {
                number = add_tile(tile, palette, in_use);
            }
            if (number < palette.size()) {
                in_use.set(number);
            }
        }
    }

    std::vector<TileId> cells(wished.size());
    for (int at = 0; at < std::ssize(wished); ++at) {
        cells[at] = static_cast<TileId>(numbers[request_at(at)]);
    }
    return {grid.size(), std::move(cells), std::move(palette)};
}

} // namespace raywire::tiled
