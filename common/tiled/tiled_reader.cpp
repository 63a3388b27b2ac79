#include "common/tiled/tiled_reader.hpp"

#include "common/text/letter_case.hpp"
#include "common/text/printable.hpp"
#include "common/tiled/cell_reader.hpp"
#include "common/tiled/object_reader.hpp"
#include "common/tiled/property_values.hpp"
#include "common/tiled/tile_numbers.hpp"
#include "common/world/standard_tiles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace raywire::tiled {
namespace {

/// The map's properties, by where they go in a map file.
struct Settings {
    Keys top;
    Keys ground;
    std::optional<std::string> tiles;
};

/// `fog.start` and `fog.end` make one `fog`.
Keys nested(const Keys& flat) {
    Keys top;
    std::map<std::string, Keys> groups;
    for (const auto& [name, value] : flat) {
        const std::size_t dot = name.find('.');
        if (dot == std::string::npos) {
            top[name] = value;
        } else {
            groups[name.substr(0, dot)][name.substr(dot + 1)] = value;
        }
    }
    for (const auto& [name, members] : groups) {
        if (!top.emplace(name, '{' + joined(members) + '}').second) {
            fail("map property " + shown(name),
                 fmt::format("it cannot go with {}; remove one of them",
                             shown(name + '.' + members.begin()->first)));
        }
    }
    return top;
}

Settings settings_of(const Document& document, Draft& draft) {
    Settings settings;
    for (auto& [name, value] : nested(keys_of(document.properties, "the map"))) {
        if (name == "floor" || name == "ceil" || name == "ceiling") {
            settings.ground[name] = std::move(value);
        } else if (name == "tiles") {
            settings.tiles = std::move(value);
        } else if (name == "map" || name == "endless" ||
                   std::ranges::count(object_types, name, &ObjectType::list) > 0) {
            draft.warn("map property " + shown(name),
                       "it is ignored, since layers and objects say that in Tiled");
        } else {
            settings.top[name] = std::move(value);
        }
    }
    return settings;
}

void write_settings(const Keys& top, Draft& draft) {
    for (const auto& [name, value] : top) {
        draft.add_line(joined({{name, value}}), "map property " + shown(name));
    }
}

/// The tiles that the map had when it was exported, read as a map of one cell.
std::vector<Tile> palette_of(const Settings& settings, const Map& map) {
    if (!settings.tiles) {
        return standard_tiles(map.grid.tiles().front());
    }
    const std::string place = "map property `tiles`";
    Draft draft;
    write_settings(settings.top, draft);
    write_map_section(settings.ground, std::array{std::string("0,")}, draft);
    draft.add_line("spawns: [{x: 0, y: 0}]", place);
    draft.add_line("tiles: " + *settings.tiles, place);
    const Map sample = draft.read().map;
    if (std::ranges::mismatch(sample.textures, map.textures).in1 != sample.textures.end()) {
        fail(place, "it uses a texture that the property `textures` lacks; remove `tiles`, which "
                    "only keeps the numbers of the exported map");
    }
    return sample.grid.tiles();
}

void drop_unused_layers(Document& document, Draft& draft) {
    std::vector<Layer> kept;
    for (Layer& layer : document.layers) {
        if (take_ignore(layer.properties)) {
            continue;
        }
        if (layer.kind == Layer::Kind::image) {
            draft.warn(place_of(layer), "an image layer is ignored; to say that this is meant, "
                                        "give it the property `ignore`");
        } else {
            kept.push_back(std::move(layer));
        }
    }
    document.layers = std::move(kept);
}

TiledReading interpret(Document document) {
    Draft draft;
    drop_unused_layers(document, draft);
    const Frame frame = frame_of(document);
    const Settings settings = settings_of(document, draft);
    write_settings(settings.top, draft);
    TileArt art(document);
    const DraftedCells cells = draft_cells(document, frame, settings.ground, art, draft);
    draft_objects(document, frame, cells.open_cell, art, draft);

    TiledReading result{draft.read(), art.cuts(), frame};
    Map& map = result.reading.map;
    map.grid = renumbered(map.grid, palette_of(settings, map), cells.wished_numbers);
    std::erase_if(result.cuts, [&result](const auto& cut) { // It was painted over.
        return !result.reading.file_places.contains(cut.first);
    });
    return result;
}

} // namespace

bool is_tiled_file(std::string_view file_name, std::string_view bytes) {
    const std::string name = ascii_lower(file_name);
    if (name.ends_with(".tmx") || name.ends_with(".tmj")) {
        return true;
    }
    const auto has = [bytes](std::string_view text) {
        return bytes.find(text) != std::string_view::npos;
    };
    bytes.remove_prefix(std::min(bytes.find_first_not_of("\xEF\xBB\xBF \t\r\n"), bytes.size()));
    // A map of our own may be written as JSON too.
    return bytes.starts_with('<') ? has(" tilewidth=")
                                  : bytes.starts_with('{') && has("\"tilewidth\"") &&
                                        (has("\"tilesets\"") || has("\"tilecount\""));
}

TiledReading read_tiled_map(std::string_view bytes, const std::string& file_name,
                            const ReadFile& read_file) {
    const std::string file = printable(file_name);
    TiledReading result =
        at_place(file, [&] { return interpret(read_document(bytes, read_file)); });
    for (std::string& warning : result.reading.warnings) {
        warning.insert(0, file + ": ");
    }
    for (auto& [name, place] : result.reading.file_places) {
        place.insert(0, file + ": ");
    }
    return result;
}

} // namespace raywire::tiled
