#include "common/tiled/tileset_reader.hpp"

#include "common/tiled/tmx_values.hpp"

#include <charconv>

namespace raywire::tiled {
namespace {

constexpr int max_side = 1 << 15;

glm::ivec2 read_extent(pugi::xml_node node, const char* x, const char* y) {
    return {read_integer(node, x, 0, 0, max_side), read_integer(node, y, 0, 0, max_side)};
}

std::optional<Picture> read_picture(pugi::xml_node image, const std::string& holder) {
    if (image.empty()) {
        return std::nullopt;
    }
    const std::string_view source = image.attribute("source").value();
    Picture picture{.file = source.empty() ? "" : resolved_path(source, holder)};
    std::string_view key = image.attribute("trans").value();
    key.remove_prefix(key.starts_with('#') ? 1 : 0);
    if (std::uint32_t colour = 0;
        std::from_chars(key.data(), key.data() + key.size(), colour, 16).ec == std::errc{}) {
        picture.transparent = colour & 0xFF'FFFF;
    }
    return picture;
}

TileEntry read_entry(pugi::xml_node node, const std::string& holder) {
    TileEntry entry{.type = read_type(node),
                    .properties = read_properties(node, holder),
                    .picture = read_picture(node.child("image"), holder),
                    .size = read_extent(node.child("image"), "width", "height"),
                    .animated = !node.child("animation").empty()};
    // Since Tiled 1.9, a tile may be a part of its image.
    const glm::ivec2 part = read_extent(node, "width", "height");
    if (entry.picture && part.x > 0 && part.y > 0 && part != entry.size) {
        entry.picture->corner = read_extent(node, "x", "y");
        entry.picture->size = entry.size = part;
    }
    return entry;
}

glm::dvec2 anchor_of(std::string_view alignment) {
    if (alignment.empty() || alignment == "unspecified") {
        return Tileset{}.anchor;
    }
    return {alignment.ends_with("left")    ? 0
            : alignment.ends_with("right") ? 1
                                           : 0.5,
            alignment.starts_with("top")      ? 0
            : alignment.starts_with("bottom") ? 1
                                              : 0.5};
}

} // namespace

Tileset read_tileset(pugi::xml_node node, const std::string& file) {
    const pugi::xml_node image = node.child("image");
    Tileset tileset{.name = read_name(node, "name"),
                    .file = file,
                    .tile_size = read_extent(node, "tilewidth", "tileheight"),
                    .sheet = read_picture(image, file),
                    .columns = read_integer(node, "columns", 0, 0, max_side),
                    .count = read_integer(node, "tilecount", 0, 0, gid_without_flips),
                    .margin = read_integer(node, "margin", 0, 0, max_side),
                    .spacing = read_integer(node, "spacing", 0, 0, max_side),
                    .anchor = anchor_of(node.attribute("objectalignment").value()),
                    .offset = read_pair(node.child("tileoffset"), "x", "y"),
                    .properties = read_properties(node, file)};
    if (tileset.sheet) {
        if (tileset.tile_size.x == 0 || tileset.tile_size.y == 0) {
            throw std::runtime_error("its tiles have no size; save it again from Tiled");
        }
        if (tileset.columns == 0) { // Tiled has written them since 0.15.
            const int width = read_extent(image, "width", "height").x;
            tileset.columns = (width - tileset.margin + tileset.spacing) /
                              (tileset.tile_size.x + tileset.spacing);
        }
    }
    for (const pugi::xml_node tile : node.children("tile")) {
        tileset.tiles[read_integer(tile, "id", -1, 0, gid_without_flips)] = read_entry(tile, file);
    }
    return tileset;
}

} // namespace raywire::tiled
