#include "common/tiled/tiled_writer.hpp"

#include "common/tiled/cell_writer.hpp"
#include "common/tiled/object_types.hpp"
#include "common/tiled/object_writer.hpp"
#include "common/tiled/property_values.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_writer.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

namespace raywire::tiled {
namespace {

/// Every key that no layer stands for. `textures` and `tiles` keep the order and the numbers.
Properties map_properties(const Map& map, const WrittenMap& written, const SurfaceNames& names) {
    const Tile& ground = map.grid.tiles().front();
    Properties properties{
        {"title", {}},
        {"floor", names.property(ground.floor)},
        {"ceil", ground.ceiling ? names.property(*ground.ceiling) : Property{"sky"}}};
    for (const auto& [key, value] : written) {
        if (key == "map" || std::ranges::count(object_types, key, &ObjectType::list) > 0) {
            continue;
        }
        if (!value.is_mapping() || key == "textures" || key == "tiles") {
            properties[key] = property_of(key, value);
            continue;
        }
        for (const auto& [member, setting] : value.entries()) {
            properties[key + '.' + member.text()] = property_of(member.text(), setting);
        }
    }
    return properties;
}

} // namespace

Drawing drawing_of(const Map& map, const std::string& own_name) {
    // The keys come from the map's own text, so that a new one needs no work here.
    const yaml::Document text(
        write_map(map), own_name,
        {.bytes = map_limits::file_bytes, .values = std::numeric_limits<std::size_t>::max()});
    WrittenMap written;
    for (const auto& [key, value] : text.root().entries()) {
        written.emplace(key.text(), value);
    }
    const auto textures = written.find("textures");
    const SurfaceNames names(map, textures != written.end() ? std::optional(textures->second)
                                                            : std::nullopt);
    Brushes brushes(own_name);
    Document document{.size = {map.grid.size().y, map.grid.size().x},
                      .tile_size = glm::ivec2(brush_pixels),
                      .properties = map_properties(map, written, names),
                      .layers = tile_layers(map, names, brushes)};
    std::ranges::move(object_layers(map, written, names, brushes),
                      std::back_inserter(document.layers));
    document.tilesets = brushes.tilesets();
    std::erase_if(document.tilesets, [](const Tileset& tileset) { return tileset.count == 0; });
    return {std::move(document), brushes.looks()};
}

} // namespace raywire::tiled
