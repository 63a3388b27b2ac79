#include "common/tiled/json_to_tmx.hpp"

#include "common/tiled/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace raywire::tiled {
namespace {

using nlohmann::json;

std::string scalar_text(const json& value) {
    if (value.is_structured()) {
        throw std::runtime_error("a list stands where Tiled writes a single value");
    }
    return value.is_string()         ? value.get<std::string>()
           : value.is_number_float() ? fmt::to_string(value.get<double>())
                                     : value.dump();
}

void set(pugi::xml_node node, const char* name, const json& value) {
    node.append_attribute(name) = scalar_text(value).c_str();
}

/// Copies the scalars of `from`, but for those in `others`.
pugi::xml_node add_element(pugi::xml_node parent, const char* name, const json& from,
                           std::initializer_list<std::string_view> others = {}) {
    pugi::xml_node node = parent.append_child(name);
    for (const auto& [key, value] : from.get_ref<const json::object_t&>()) {
        if (value.is_primitive() && !value.is_null() && std::ranges::count(others, key) == 0) {
            set(node, key.c_str(), value.is_boolean() ? json(int{value.get<bool>()}) : value);
        }
    }
    return node;
}

const json::array_t& list_under(const json& parent, const char* key) {
    static const json::array_t none;
    const auto found = parent.find(key);
    if (found != parent.end() && found->is_object()) {
        throw std::runtime_error(
            "it is in the JSON format from before Tiled 1.2; save it again from a later Tiled");
    }
    return found == parent.end() ? none : found->get_ref<const json::array_t&>();
}

void add_value(pugi::xml_node property, const json& value, int depth) {
    if (!value.is_object() || depth == limits::group_depth) {
        set(property, "value", value);
        return;
    }
    pugi::xml_node members = property.append_child("properties");
    for (const auto& [name, member] : value.get_ref<const json::object_t&>()) {
        pugi::xml_node node = members.append_child("property");
        set(node, "name", name);
        add_value(node, member, depth + 1);
    }
}

void add_properties(pugi::xml_node owner, const json& from) {
    const json::array_t& list = list_under(from, "properties");
    const pugi::xml_node all = list.empty() ? pugi::xml_node() : owner.append_child("properties");
    for (const json& property : list) {
        add_value(add_element(all, "property", property, {"value"}), property.at("value"), 0);
    }
}

void add_image(pugi::xml_node owner, const json& from) {
    if (from.contains("image")) {
        const pugi::xml_node image = owner.append_child("image");
        for (const auto& [key, name] : {std::pair{"image", "source"},
                                        {"imagewidth", "width"},
                                        {"imageheight", "height"},
                                        {"transparentcolor", "trans"}}) {
            if (from.contains(key)) {
                set(image, name, from[key]);
            }
        }
    }
}

void add_tileset(pugi::xml_node parent, const json& from) {
    const pugi::xml_node tileset =
        add_element(parent, "tileset", from, {"type", "image", "imagewidth", "imageheight"});
    if (from.contains("tileoffset")) {
        add_element(tileset, "tileoffset", from["tileoffset"]);
    }
    add_properties(tileset, from);
    add_image(tileset, from);
    list_under(from, "tileproperties");
    for (const json& each : list_under(from, "tiles")) {
        pugi::xml_node tile = add_element(tileset, "tile", each);
        add_properties(tile, each);
        add_image(tile, each);
        if (each.contains("animation")) {
            tile.append_child("animation");
        }
    }
}

void add_object(pugi::xml_node parent, const json& from) {
    pugi::xml_node object = add_element(parent, "object", from);
    add_properties(object, from);
    for (const char* shape : {"polyline", "polygon"}) {
        std::string points;
        for (const json& point : list_under(from, shape)) {
            points += fmt::format("{}{},{}", points.empty() ? "" : " ", scalar_text(point.at("x")),
                                  scalar_text(point.at("y")));
        }
        if (!points.empty()) {
            set(object.append_child(shape), "points", points);
        }
    }
    if (from.contains("text")) {
        object.append_child("text");
    }
}

void add_cells(pugi::xml_node node, const json& from) {
    const json& data = from.at("data");
    if (!data.is_array()) {
        node.text() = scalar_text(data).c_str();
        return;
    }
    const json& width = from.at("width");
    const std::size_t row = width.is_number_unsigned() ? width.get<std::size_t>() : 0;
    std::string csv;
    for (std::size_t at = 0; at < data.size(); ++at) {
        csv += at == 0 ? "\n" : row != 0 && at % row == 0 ? ",\n" : ",";
        csv += data[at].is_number_unsigned() ? fmt::to_string(data[at].get<std::uint64_t>())
                                             : scalar_text(data[at]);
    }
    node.text() = (csv + '\n').c_str();
}

void add_data(pugi::xml_node layer, const json& from) {
    const pugi::xml_node data = layer.append_child("data");
    set(data, "encoding", from.value("encoding", "csv"));
    if (from.contains("compression")) {
        set(data, "compression", from["compression"]);
    }
    for (const json& chunk : list_under(from, "chunks")) {
        add_cells(add_element(data, "chunk", chunk, {"data"}), chunk);
    }
    if (from.contains("data")) {
        add_cells(data, from);
    }
}

void add_layers(pugi::xml_node parent, const json& from, int depth) {
    for (const json& each : list_under(from, "layers")) {
        const std::string type = each.at("type");
        const bool has_tiles = type == "tilelayer";
        const pugi::xml_node layer =
            add_element(parent, has_tiles ? "layer" : type.c_str(), each, {"type", "data"});
        add_properties(layer, each);
        if (has_tiles) {
            add_data(layer, each);
        }
        for (const json& object : list_under(each, "objects")) {
            add_object(layer, object);
        }
        if (depth <= limits::group_depth) { // The reader refuses the group that is left empty.
            add_layers(layer, each, depth + 1);
        }
    }
}

} // namespace

pugi::xml_document tmx_of(const json& from) {
    pugi::xml_document document;
    if (from.contains("layers")) {
        const pugi::xml_node map = add_element(document, "map", from, {"type"});
        add_properties(map, from);
        for (const json& tileset : list_under(from, "tilesets")) {
            add_tileset(map, tileset);
        }
        add_layers(map, from, 0);
    } else if (from.contains("object")) {
        const pugi::xml_node root = document.append_child("template");
        if (from.contains("tileset")) {
            add_tileset(root, from["tileset"]);
        }
        add_object(root, from["object"]);
    } else if (from.contains("tilewidth")) {
        add_tileset(document, from);
    }
    return document;
}

} // namespace raywire::tiled
