#include "common/tiled/tile_art.hpp"

#include "common/text/file_names.hpp"
#include "common/text/printable.hpp"
#include "common/tiled/draft.hpp"

#include <fmt/core.h>

namespace raywire::tiled {
namespace {

/// The game lays a texture with its top toward +y, so it is first turned anticlockwise.
Flips laid_flat(Flips flips) {
    return {
        .diagonal = !flips.diagonal, .horizontal = flips.vertical, .vertical = !flips.horizontal};
}

/// The same for the same picture, whatever else is on the map.
std::string name_of_cut(const Picture& picture, std::uint32_t id) {
    const auto& [file, corner, size, transparent, flips] = picture;
    std::uint32_t hash = 2'166'136'261; // FNV-1a.
    for (const char letter :
         fmt::format("{} {} {} {} {} {} {:d}{:d}{:d}", file, corner.x, corner.y, size.x, size.y,
                     transparent.value_or(~0U), flips.diagonal, flips.horizontal, flips.vertical)) {
        hash = (hash ^ static_cast<std::uint8_t>(letter)) * 16'777'619;
    }
    const std::string name = file.substr(file.rfind('/') + 1);
    return fmt::format("cut/{}-{}-{:08x}.png",
                       shorten(name.substr(0, name.rfind('.')), limits::name_bytes), id, hash);
}

} // namespace

const TileEntry& TileArt::entry(TileRef tile) const {
    static const TileEntry only_a_picture;
    const auto& tiles = document_.tilesets[tile.tileset].tiles;
    const auto found = tiles.find(tile.id);
    return found != tiles.end() ? found->second : only_a_picture;
}

Properties TileArt::properties(TileRef tile) const {
    return inheriting(entry(tile).properties, document_.tilesets[tile.tileset].properties);
}

glm::dvec2 TileArt::size(TileRef tile) const {
    const glm::ivec2 own = entry(tile).size;
    return own.x > 0 && own.y > 0 ? own : document_.tilesets[tile.tileset].tile_size;
}

Picture TileArt::picture_of(TileRef tile, const std::string& place) const {
    if (const auto& own = entry(tile).picture) {
        return *own;
    }
    const Tileset& set = document_.tilesets[tile.tileset];
    const auto id = static_cast<int>(tile.id);
    if (set.sheet && set.columns <= 0) {
        fail(place, fmt::format("the tileset {} does not say how wide its image is; open it in "
                                "Tiled, and save it again",
                                shown(set.name)));
    }
    constexpr int max_rows = 1 << 14;
    if (!set.sheet || id / set.columns >= max_rows || id % set.columns >= max_rows ||
        (set.count > 0 && id >= set.count)) {
        fail(place,
             fmt::format("the tileset {} has no tile {}; choose another", shown(set.name), id));
    }
    Picture picture = *set.sheet;
    picture.size = set.tile_size;
    picture.corner =
        glm::ivec2(id % set.columns, id / set.columns) * (set.tile_size + set.spacing) + set.margin;
    return picture;
}

std::string TileArt::file_of(TileRef tile, Stance stance, const std::string& place) {
    Picture picture = picture_of(tile, place);
    const std::string& file = picture.file;
    if (file.empty()) {
        fail(place, "its picture is stored inside the tileset; use an image file instead");
    }
    if (file.starts_with("../") || file.starts_with('/') || file.find(':') != std::string::npos) {
        fail(place, fmt::format("its picture {} is outside the map's folder, so it cannot be sent "
                                "to players; move it there, and update the tileset",
                                shown(file)));
    }
    picture.flips = stance == Stance::flat ? laid_flat(tile.flips) : tile.flips;
    if (picture == Picture{file} && is_image_file(file) && file.size() <= max_file_name_bytes) {
        return file;
    }
    return cuts_.emplace(name_of_cut(picture, tile.id), picture).first->first;
}

} // namespace raywire::tiled
