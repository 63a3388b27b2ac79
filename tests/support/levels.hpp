// Levels for tests of the game, from drawings and from chance.
#pragma once

#include "common/net/level_pack.hpp"
#include "common/world/random.hpp"
#include "tests/support/ascii_map.hpp"

namespace raywire::test {

inline SharedLevel level_of(Map map) {
    return std::make_shared<Level>(MapBundle{"test", std::move(map)});
}

inline SharedPack pack_of(Map map, std::string name = "test") {
    return std::make_shared<LevelPack>(MapBundle{std::move(name), std::move(map)});
}

/// See `ascii_map`.
inline SharedLevel drawn_level(const std::vector<std::string>& rows) {
    return level_of(ascii_map(rows));
}

inline SharedPack drawn_pack(const std::vector<std::string>& rows) {
    return pack_of(ascii_map(rows));
}

/// An open border; the middle row and column are free.
inline Map scattered_map(Cell size, float wall_share, std::uint64_t seed, float door_share = 0) {
    Random random(seed);
    std::vector<std::string> rows(size.x, std::string(size.y, '.'));
    for (int x = 0; x < size.x; ++x) {
        for (int y = 0; y < size.y; ++y) {
            if (x != size.x / 2 && y != size.y / 2) {
                rows[x][y] = random.chance(wall_share)   ? static_cast<char>('1' + random.below(8))
                             : random.chance(door_share) ? 'D'
                                                         : '.';
            }
        }
    }
    Map map = ascii_map(rows);
    map.initial.position = glm::vec2(size / 2) + 0.5F;
    return map;
}

inline Point at(float x, float y) {
    return Point::from_cells({x, y});
}

} // namespace raywire::test
