// Small Tiled maps, as text.
#pragma once

#include "common/tiled/tiled_reader.hpp"
#include "tests/support/error_of.hpp"

#include <map>
#include <stdexcept>
#include <string>

namespace raywire::test {

using TextFiles = std::map<std::string, std::string>;

inline tiled::TiledReading read_tiled(const std::string& text, const TextFiles& files = {}) {
    return tiled::read_tiled_map(text, "m.tmx", [&files](const std::string& path) {
        if (!files.contains(path)) {
            throw std::runtime_error("no such file");
        }
        return files.at(path);
    });
}

inline Map map_in(const std::string& text, const TextFiles& files = {}) {
    return read_tiled(text, files).reading.map;
}

inline std::string refusal_of(const std::string& text, const TextFiles& files = {}) {
    return error_of([&] { read_tiled(text, files); });
}

/// All of them, each on a line.
inline std::string warnings_of(const std::string& text) {
    std::string lines;
    for (const std::string& warning : read_tiled(text).reading.warnings) {
        lines += warning + '\n';
    }
    return lines;
}

inline std::string properties(const TextFiles& values) {
    std::string text;
    for (const auto& [name, value] : values) {
        text.append("<property name='").append(name).append("' value='").append(value) += "'/>";
    }
    return "<properties>" + text + "</properties>";
}

inline std::string layer(const std::string& name, const std::string& csv,
                         const std::string& more = "") {
    return "<layer name='" + name + "'>" + more + "<data encoding='csv'>" + csv + "</data></layer>";
}

inline std::string objects(const std::string& list) {
    return "<objectgroup name='things'>" + list + "</objectgroup>";
}

/// Three columns and three rows of 10x20 pixels. The ids are 1 red brick, 2 wood, 3 grass as a
/// floor, 4 a spawn, 5 a guard, 6 an exit, and 7 on only pictures.
inline std::string tmx(const std::string& content, const std::string& attributes = "") {
    return "<map width='3' height='3' tilewidth='10' tileheight='20' " + attributes +
           "><tileset firstgid='1' name='set' tilewidth='10' tileheight='20' columns='4' "
           "tilecount='8'><image source='set.png'/><tile id='0'>" +
           properties({{"texture", "red-brick"}}) + "</tile><tile id='1'>" +
           properties({{"texture", "wood"}}) + "</tile><tile id='2' type='floor'>" +
           properties({{"texture", "grass"}}) +
           "</tile><tile id='3' class='spawn'/><tile id='4' type='enemy'>" +
           properties({{"kind", "guard"}, {"difficulty", "normal"}}) +
           "</tile><tile id='5' type='exit'>" + properties({{"texture", "exit"}}) +
           "</tile></tileset>" + content + "</map>";
}

/// In the middle cell.
inline const std::string a_spawn = objects("<object id='99' type='spawn' x='15' y='30'/>");

inline std::string name_of(const Map& map, const Surface& surface) {
    return map.textures.at(static_cast<std::size_t>(std::get<TextureId>(surface))).image.name;
}

/// The first letter of each wall's texture, or a dot, with a space between the rows.
inline std::string walls_of(const Map& map) {
    std::string rows;
    for (int x = 0; x < map.grid.size().x; ++x) {
        rows += x == 0 ? "" : " ";
        for (int y = 0; y < map.grid.size().y; ++y) {
            const Tile& tile = map.grid.tile({x, y});
            rows += tile.storeys.empty() ? '.' : name_of(map, tile.storeys.front()).front();
        }
    }
    return rows;
}

} // namespace raywire::test
