#include "common/tiled/document.hpp"

#include "common/text/printable.hpp"

#include <algorithm>
#include <stdexcept>

namespace raywire::tiled {

TileRef tile_of(Gid gid, const std::map<Gid, std::size_t>& first_gids) {
    const Gid number = gid & gid_without_flips;
    const auto after = first_gids.upper_bound(number);
    if (after == first_gids.begin()) {
        throw std::runtime_error("its tile is in none of the map's tilesets; choose another");
    }
    const auto& [first, tileset] = *std::prev(after);
    return {tileset,
            number - first,
            {.diagonal = (gid & 1U << 29) != 0,
             .horizontal = (gid & 1U << 31) != 0,
             .vertical = (gid & 1U << 30) != 0}};
}

glm::ivec2 sheet_size(const Tileset& tileset) {
    return {tileset.columns, (tileset.count + tileset.columns - 1) / tileset.columns};
}

std::vector<Gid> first_gids_of(const std::vector<Tileset>& tilesets) {
    std::vector<Gid> first_gids;
    Gid next = 1;
    for (const Tileset& tileset : tilesets) {
        first_gids.push_back(next);
        next += tileset.columns * sheet_size(tileset).y;
    }
    return first_gids;
}

Properties inheriting(Properties over, const Properties& under) {
    over.insert(under.begin(), under.end());
    return over;
}

std::string shown(std::string_view name) {
    constexpr std::size_t most_bytes = 100;
    return '`' + printable_line(name.substr(0, 4 * most_bytes), most_bytes) + '`';
}

std::string place_of(const Layer& layer) {
    return "layer " + shown(layer.name);
}

} // namespace raywire::tiled
