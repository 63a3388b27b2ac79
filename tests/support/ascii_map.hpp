// Builds a small Map from a drawing.
#pragma once

#include "common/world/map.hpp"
#include "common/world/standard_tiles.hpp"

#include <map>
#include <string>
#include <vector>

namespace raywire::test {

/// Row x of `rows` is row x of the grid. `.` and space are open, `#` is wall 1, `1` to `9` are
/// those walls, `D` is a door and `S` a spawn that faces +x. `legend` adds tiles or replaces these.
/// The initial position is the first spawn, or else the middle of the first open cell.
inline Map ascii_map(const std::vector<std::string>& rows, std::map<char, Tile> legend = {}) {
    legend.try_emplace('D', Tile{.kind = TileKind::door, .storeys = {TextureId{6}}});
    std::vector<Tile> tiles = standard_tiles();
    std::map<char, std::size_t> numbers{{'.', 0}, {' ', 0}, {'S', 0}, {'#', 1}};
    for (char digit = '0'; digit <= '9'; ++digit) {
        numbers[digit] = digit - '0';
    }

    Map map{.textures = numbered_textures()};
    std::vector<TileId> cells;
    std::optional<glm::vec2> first_open;
    const Cell size(rows.size(), rows.at(0).size());
    for (int x = 0; x < size.x; ++x) {
        for (int y = 0; y < size.y; ++y) {
            const char letter = rows[x].at(y);
            if (auto unseen = legend.extract(letter)) {
                numbers[letter] = tiles.size();
                tiles.push_back(unseen.mapped());
            }
            cells.push_back(static_cast<TileId>(numbers.at(letter)));
            const glm::vec2 middle = glm::vec2(x, y) + 0.5F;
            if (letter == 'S') {
                map.spawns.push_back({middle, 0});
            }
            if (!first_open && tiles[numbers[letter]].kind == TileKind::open) {
                first_open = middle;
            }
        }
    }
    map.grid = Grid(size, std::move(cells), std::move(tiles));
    map.initial.position =
        map.spawns.empty() ? first_open.value_or(glm::vec2{}) : map.spawns[0].position;
    return map;
}

} // namespace raywire::test
