#include "common/tiled/document_reader.hpp"

#include "common/text/number.hpp"
#include "common/tiled/layer_data.hpp"
#include "common/tiled/tileset_reader.hpp"
#include "common/tiled/tmx_values.hpp"
#include "common/world/map_limits.hpp"

#include <fmt/core.h>

#include <limits>

namespace raywire::tiled {
namespace {

/// Counts something that a small file could ask for without end.
class Quota {
public:
    Quota(std::size_t limit, std::string_view what) : limit_(limit), what_(what) {}

    void spend(std::size_t amount) {
        if (amount > limit_ - spent_) {
            throw std::runtime_error(fmt::format(
                "the map has more than the limit of {} {}; remove some", limit_, what_));
        }
        spent_ += amount;
    }

private:
    std::size_t limit_;
    std::string_view what_;
    std::size_t spent_ = 0;
};

std::size_t bytes_of(const Properties& properties) {
    std::size_t bytes = 0;
    for (const auto& [name, property] : properties) {
        bytes += sizeof(Properties::value_type) + name.size() + property.value.size();
    }
    return bytes;
}

std::vector<glm::dvec2> read_points(std::string_view text) {
    constexpr NumberRange<double> pixels{-max_pixels, max_pixels};
    std::vector<glm::dvec2> points;
    while (!text.empty()) {
        const std::string_view point = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(point.size() + 1, text.size()));
        const std::size_t comma = point.find(',');
        const auto x = pixels.parse(point.substr(0, comma));
        const auto y = pixels.parse(point.substr(comma + 1));
        if (!x || !y || comma == std::string_view::npos) {
            throw std::runtime_error("its points are damaged; draw it again");
        }
        points.emplace_back(*x, *y);
    }
    return points;
}

class DocumentReader {
public:
    explicit DocumentReader(const ReadFile& read_file) : read_file_(read_file) {}

    Document read(pugi::xml_node map) {
        const std::string_view orientation = map.attribute("orientation").as_string("orthogonal");
        if (orientation != "orthogonal") {
            throw std::runtime_error(
                fmt::format("the map is {}, and Raywire's cells are squares; set Orientation to "
                            "Orthogonal in the map's properties",
                            shown(orientation)));
        }
        document_.infinite = map.attribute("infinite").as_bool();
        if (!document_.infinite) {
            document_.size = {read_integer(map, "width", 0, 1, map_limits::side),
                              read_integer(map, "height", 0, 1, map_limits::side)};
        }
        document_.tile_size = {read_integer(map, "tilewidth", 0, 1, max_pixels),
                               read_integer(map, "tileheight", 0, 1, max_pixels)};
        document_.properties = read_properties(map, "");
        document_.first_gids = read_tilesets(map, "");
        read_layers(map, {});
        return std::move(document_);
    }

private:
    pugi::xml_document open(const std::string& path, std::string_view root) {
        if (path.starts_with('/') || path.find(':') != std::string::npos) {
            throw std::runtime_error("its path is absolute; put the file in the map's folder");
        }
        files_.spend(1);
        const std::string bytes = read_file_(path);
        bytes_.spend(bytes.size());
        return parse_file(bytes, root);
    }

    std::map<Gid, std::size_t> read_tilesets(pugi::xml_node owner, const std::string& holder) {
        std::map<Gid, std::size_t> first_gids;
        for (const pugi::xml_node node : owner.children("tileset")) {
            const std::string_view source = node.attribute("source").value();
            at_place("tileset " + shown(source.empty() ? read_name(node, "name") : source), [&] {
                const Gid first = read_integer(node, "firstgid", 1, 1, gid_without_flips);
                first_gids[first] = source.empty()
                                        ? add(read_tileset(node, holder))
                                        : external_tileset(resolved_path(source, holder));
            });
        }
        return first_gids;
    }

    std::size_t add(Tileset tileset) {
        tilesets_.spend(1);
        document_.tilesets.push_back(std::move(tileset));
        return document_.tilesets.size() - 1;
    }

    std::size_t external_tileset(const std::string& path) {
        const auto [known, is_new] = external_tilesets_.try_emplace(path);
        if (is_new) {
            known->second = add(read_tileset(open(path, "tileset").document_element(), path));
        }
        return known->second;
    }

    const Object& object_template(const std::string& path) {
        const auto [known, is_new] = templates_.try_emplace(path);
        if (is_new) {
            known->second = at_place("template " + shown(path), [&] {
                const pugi::xml_document file = open(path, "template");
                const pugi::xml_node root = file.document_element();
                return read_object(root.child("object"), {}, path, read_tilesets(root, path));
            });
        }
        return known->second;
    }

    /// `object` is the template, of which `node` states only the changes.
    Object read_object(pugi::xml_node node, Object object, const std::string& holder,
                       const std::map<Gid, std::size_t>& first_gids) {
        objects_.spend(1);
        bytes_.spend(bytes_of(object.properties) + sizeof(glm::dvec2) * object.points.size());
        object.id = read_integer(node, "id", 0, 0, std::numeric_limits<int>::max());
        object.name = read_name(node, "name", object.name);
        object.type = read_type(node, object.type);
        object.position = read_pair(node, "x", "y");
        object.size = read_pair(node, "width", "height", object.size);
        object.rotation = read_real(node, "rotation", object.rotation);
        object.properties = inheriting(read_properties(node, holder), object.properties);
        if (const Gid gid = read_gid(node); gid != 0) {
            object.tile = tile_of(gid, first_gids);
        }
        for (const char* shape : {"polyline", "polygon"}) {
            if (const pugi::xml_node line = node.child(shape)) {
                object.shape = Object::Shape::line;
                object.points = read_points(line.attribute("points").value());
            }
        }
        if (!node.child("text").empty()) {
            object.shape = Object::Shape::text;
        }
        return object;
    }

    void read_objects(pugi::xml_node parent, Layer& layer) {
        for (const pugi::xml_node node : parent.children("object")) {
            const std::string_view source = node.attribute("template").value();
            const auto read = [&] {
                return read_object(
                    node, source.empty() ? Object{} : object_template(resolved_path(source, "")),
                    "", document_.first_gids);
            };
            layer.objects.push_back(at_place("object " + read_name(node, "id"), read));
        }
    }

    /// `extent` has the rectangle, `content` the cells, and `data` their format.
    Chunk read_chunk(pugi::xml_node extent, pugi::xml_node content, pugi::xml_node data) {
        Chunk chunk{{read_integer(extent, "x", 0, -max_pixels, max_pixels),
                     read_integer(extent, "y", 0, -max_pixels, max_pixels)},
                    {read_integer(extent, "width", document_.size.x, 1, max_pixels),
                     read_integer(extent, "height", document_.size.y, 1, max_pixels)}};
        const std::size_t count = static_cast<std::size_t>(chunk.size.x) * chunk.size.y;
        cells_.spend(count);
        if (const pugi::xml_attribute encoding = data.attribute("encoding")) {
            chunk.gids = decode_gids(content.child_value(), encoding.value(),
                                     data.attribute("compression").value(), count);
            return chunk;
        }
        for (const pugi::xml_node tile : content.children("tile")) {
            chunk.gids.push_back(read_gid(tile));
        }
        if (chunk.gids.size() != count) {
            refuse_cell_count(count);
        }
        return chunk;
    }

    void read_chunks(pugi::xml_node node, Layer& layer) {
        const pugi::xml_node data = node.child("data");
        for (const pugi::xml_node chunk : data.children("chunk")) {
            layer.chunks.push_back(read_chunk(chunk, chunk, data));
        }
        const bool may_be_blank = document_.infinite && !data.first_child();
        if (layer.chunks.empty() && !may_be_blank) {
            layer.chunks.push_back(read_chunk(node, data, data));
        }
    }

    Layer read_layer(pugi::xml_node node, const Layer& group) {
        layers_.spend(1);
        bytes_.spend(bytes_of(group.properties));
        const std::string_view element = node.name();
        Layer layer{.kind = element == "layer"         ? Layer::Kind::tiles
                            : element == "objectgroup" ? Layer::Kind::objects
                                                       : Layer::Kind::image,
                    .name = read_name(node, "name"),
                    .groups = group.groups,
                    .visible = group.visible && node.attribute("visible").as_bool(true),
                    .offset = group.offset + read_pair(node, "offsetx", "offsety"),
                    .properties = inheriting(read_properties(node, ""), group.properties)};
        if (layer.kind == Layer::Kind::tiles) {
            read_chunks(node, layer);
        }
        read_objects(node, layer);
        return layer;
    }

    void read_layers(pugi::xml_node parent, const Layer& group) {
        if (std::ssize(group.groups) > limits::group_depth) {
            throw std::runtime_error(
                fmt::format("groups are nested deeper than the limit of {}; ungroup some",
                            limits::group_depth));
        }
        for (const pugi::xml_node node : parent.children()) {
            const std::string_view element = node.name();
            if (!element.ends_with("layer") && !element.ends_with("group")) {
                continue;
            }
            Layer layer = at_place("layer " + shown(read_name(node, "name")),
                                   [&] { return read_layer(node, group); });
            if (element == "group") {
                layer.groups.push_back(layer.name);
                read_layers(node, layer);
            } else {
                document_.layers.push_back(std::move(layer));
            }
        }
    }

    const ReadFile& read_file_;
    Document document_;
    std::map<std::string, std::size_t> external_tilesets_;
    std::map<std::string, Object> templates_;
    Quota files_{limits::files, "tileset and template files"};
    Quota tilesets_{limits::files, "tilesets"};
    Quota layers_{limits::layers, "layers"};
    Quota cells_{limits::cells, "cells in all its layers"};
    Quota objects_{limits::objects, "objects"};
    Quota bytes_{2 * limits::file_bytes, "bytes in tilesets, templates and inherited properties"};
};

} // namespace

Document read_document(std::string_view bytes, const ReadFile& read_file) {
    return DocumentReader(read_file).read(parse_file(bytes, "map").document_element());
}

} // namespace raywire::tiled
