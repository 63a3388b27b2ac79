// A map that a generator is still drawing.
#pragma once

#include "common/world/map.hpp"
#include "common/world/random.hpp"

#include <array>
#include <cstdlib>
#include <string_view>
#include <utility>
#include <vector>

namespace raywire {

/// The cells from `low` up to, but without, `high`.
struct Area {
    Cell low{};
    Cell high{};

    Cell size() const { return high - low; }
    Cell middle() const { return (low + high) / 2; }
    Area inset(int cells) const { return {low + cells, high - cells}; }
    bool contains(Cell cell) const {
        return cell.x >= low.x && cell.y >= low.y && cell.x < high.x && cell.y < high.y;
    }
    template <typename Visit>
    void for_each(Visit visit) const {
        for (Cell cell = low; cell.x < high.x; ++cell.x) {
            for (cell.y = low.y; cell.y < high.y; ++cell.y) {
                visit(cell);
            }
        }
    }
};

/// One step toward 0, 90, 180 and 270 degrees.
inline constexpr std::array<Cell, 4> steps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// The angle of one of `steps`.
float degrees_of(Cell step);

inline int manhattan_distance(Cell a, Cell b) {
    return std::abs(a.x - b.x) + std::abs(a.y - b.y);
}

inline glm::vec2 centre(Cell cell) {
    return glm::vec2(cell) + 0.5F;
}

/// Draw at most one random number in the arguments of a call: compilers differ in their order.
template <typename List>
const auto& one_of(Random& random, const List& list) {
    return list[random.below(list.size())];
}

/// Fisher-Yates, since `std::shuffle` differs between libraries.
template <typename Item>
void shuffle_list(Random& random, std::vector<Item>& list) {
    for (std::size_t left = list.size(); left > 1; --left) {
        std::swap(list[left - 1], list[random.below(left)]);
    }
}

class MapBuilder {
public:
    /// All cells start as tile 0, with this built-in floor and ceiling, or "sky".
    MapBuilder(int size, std::string_view floor, std::string_view ceiling);

    /// Everything but the grid, which `finish` adds.
    Map& map() { return map_; }
    Area whole() const { return {{0, 0}, {size_, size_}}; }

    /// Of a built-in texture, which is added to the map if need be.
    TextureId texture(std::string_view name);
    /// The number of a tile, which is added if need be.
    TileId tile(const Tile& tile);
    TileId ground(std::string_view floor, std::string_view ceiling = "sky");
    /// The floor of a room, whose walls show `lining` inside.
    Tile room(std::string_view floor, std::string_view ceiling, std::string_view lining);
    /// A wall with these storeys, as high as they are many unless `height` is given.
    Tile wall(const std::vector<std::string_view>& storeys, float height = 0);

    void set(Cell cell, TileId tile) { cells_[cell.x * size_ + cell.y] = tile; }
    void fill(Area area, TileId tile);
    bool is_open(Cell cell) const;

    void add_spawn(Cell cell, Cell facing);
    void add_pickup(Cell cell, PickupKind kind);
    void add_sprite(Cell cell, std::string_view name, bool solid);

    /// The finished map, which starts at its first spawn. Spawns and pickups past their limits are
    /// thinned out evenly.
    Map finish() &&;

private:
    Tile open_tile(std::string_view floor, std::string_view ceiling);

    int size_;
    Map map_;
    std::vector<Tile> tiles_;
    std::vector<TileId> cells_;
};

} // namespace raywire
