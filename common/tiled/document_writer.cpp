#include "common/tiled/document_writer.hpp"

#include "common/tiled/json_to_tmx.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <sstream>

namespace raywire::tiled {
namespace {

using Json = nlohmann::json;

constexpr std::string_view format_version = "1.8";

/// Without the noise that binary arithmetic leaves in the last digits.
Json tidy(double number) {
    return Json::parse(fmt::format("{:.12g}", number + 0.0));
}

/// Tiled writes no `properties` where there are none.
Json with_properties(Json owner, const Properties& properties) {
    constexpr std::array type_names = {"string", "float", "bool", "color", "object"};
    for (const auto& [name, property] : properties) {
        const bool is_text =
            property.type == Property::Type::text || property.type == Property::Type::colour;
        owner["properties"].push_back(
            {{"name", name},
             {"type", type_names.at(static_cast<std::size_t>(property.type))},
             {"value", is_text ? Json(property.value) : Json::parse(property.value)}});
    }
    return owner;
}

Json json_of(const Object& object, const std::vector<Gid>& first_gids) {
    Json json = {{"id", object.id},
                 {"name", object.name},
                 {"type", object.type},
                 {"visible", true},
                 {"x", tidy(object.position.x)},
                 {"y", tidy(object.position.y)},
                 {"width", tidy(object.size.x)},
                 {"height", tidy(object.size.y)},
                 {"rotation", tidy(object.rotation)}};
    if (object.tile) {
        json["gid"] = first_gids.at(object.tile->tileset) + object.tile->id;
    }
    for (const glm::dvec2 point : object.points) {
        json["polyline"].push_back({{"x", tidy(point.x)}, {"y", tidy(point.y)}});
    }
    return with_properties(std::move(json), object.properties);
}

Json json_of(const Layer& layer, std::size_t id, const std::vector<Gid>& first_gids) {
    Json json = {{"id", id}, {"name", layer.name}, {"visible", layer.visible}, {"opacity", 1}};
    if (layer.kind == Layer::Kind::tiles) {
        const Chunk& cells = layer.chunks.front();
        json.update({{"type", "tilelayer"}, {"width", cells.size.x}, {"height", cells.size.y}});
        json["data"] = cells.gids;
        return json;
    }
    json.update({{"type", "objectgroup"}, {"draworder", "index"}, {"objects", Json::array()}});
    for (const Object& object : layer.objects) {
        json["objects"].push_back(json_of(object, first_gids));
    }
    return json;
}

std::string text_of(const Json& json, Format format) {
    if (format == Format::json) {
        return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
    }
    std::ostringstream text;
    tmx_of(json).save(text, " ");
    return std::move(text).str();
}

} // namespace

std::string write_document(const Document& document, Format format) {
    Json json = {{"type", "map"},
                 {"version", format_version},
                 {"orientation", "orthogonal"},
                 {"renderorder", "right-down"},
                 {"infinite", false},
                 {"width", document.size.x},
                 {"height", document.size.y},
                 {"tilewidth", document.tile_size.x},
                 {"tileheight", document.tile_size.y},
                 {"nextlayerid", document.layers.size() + 1}};
    const std::vector<Gid> first_gids = first_gids_of(document.tilesets);
    for (std::size_t index = 0; index < first_gids.size(); ++index) {
        json["tilesets"].push_back(
            {{"firstgid", first_gids[index]}, {"source", document.tilesets[index].file}});
    }
    int last_object = 0;
    for (const Layer& layer : document.layers) {
        Json& layers = json["layers"];
        layers.push_back(json_of(layer, layers.size() + 1, first_gids));
        for (const Object& object : layer.objects) {
            last_object = std::max(last_object, object.id);
        }
    }
    json["nextobjectid"] = last_object + 1;
    return text_of(with_properties(std::move(json), document.properties), format);
}

std::string write_tileset(const Tileset& tileset, Format format) {
    const glm::ivec2 size = sheet_size(tileset);
    Json json = {{"type", "tileset"},
                 {"version", format_version},
                 {"name", tileset.name},
                 {"tilewidth", tileset.tile_size.x},
                 {"tileheight", tileset.tile_size.y},
                 {"columns", size.x},
                 {"tilecount", size.x * size.y},
                 {"margin", 0},
                 {"spacing", 0},
                 {"objectalignment", tileset.anchor == Tileset{}.anchor ? "bottomleft" : "center"},
                 {"image", tileset.sheet.value_or(Picture{}).file},
                 {"imagewidth", size.x * tileset.tile_size.x},
                 {"imageheight", size.y * tileset.tile_size.y}};
    for (const auto& [id, tile] : tileset.tiles) {
        json["tiles"].push_back(
            with_properties({{"id", id}, {"type", tile.type}}, tile.properties));
    }
    for (int blank = tileset.count; blank < size.x * size.y; ++blank) {
        json["tiles"].push_back(
            with_properties({{"id", blank}}, {{"ignore", {"true", Property::Type::boolean}}}));
    }
    return text_of(json, format);
}

} // namespace raywire::tiled
