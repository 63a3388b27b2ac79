// The canvas of the endless city's generator. A quarter is a square of 2 by 2 chunks with one
// district in it. Nothing reaches from one quarter into the next, so each is drawn by itself.
#pragma once

#include "common/endless/kit.hpp"
#include "common/generate/map_builder.hpp"
#include "common/world/chunk.hpp"

#include <glm/common.hpp>

namespace raywire::city {

/// A rectangle as seen from one of its sides: u runs along that side, and v inward from it.
struct Plot {
    Area area;
    Cell outward;

    Cell along() const { return {outward.y != 0, outward.x != 0}; }
    int width() const { return area.size()[along().y]; }
    int depth() const { return area.size()[along().x]; }
    Cell at(int u, int v) const {
        const Cell corner = area.low + glm::max(outward, 0) * (area.size() - 1);
        return corner + u * along() - v * outward;
    }
    /// From `at(u, v)` on, of this width and depth.
    Area part(int u, int v, int of_width, int of_depth) const {
        const Cell first = at(u, v);
        const Cell last = at(u + of_width - 1, v + of_depth - 1);
        return {glm::min(first, last), glm::max(first, last) + 1};
    }
    Area row(int v) const { return part(0, v, width(), 1); }
};

inline glm::vec2 middle_of(Area area) {
    return glm::vec2(area.low + area.high) / 2.0F;
}

/// The cells that are at most `radius` from `cell` on both axes.
inline Area around(Cell cell, int radius) {
    return {cell - radius, cell + radius + 1};
}

class Quarter {
public:
    static constexpr int side = 2 * chunk_side;

    /// Only the chunk `kept` comes out of it.
    Quarter(ChunkKey kept, std::uint64_t seed);

    TileId at(Cell cell) const { return cells_.at(cell.x * side + cell.y); }
    void set(Cell cell, TileId tile) { cells_.at(cell.x * side + cell.y) = tile; }
    void fill(Area area, TileId tile);

    /// A solid one is left out where it could block someone in the next chunk.
    void put(SpriteId sprite, glm::vec2 place);
    void put(LightId light, glm::vec2 place, float z = 0);
    void put(MeshId mesh, glm::vec2 place, Cell facing = steps[0], float z = 0);
    /// In the middle of `area`, which nobody can then enter.
    void put_solid(MeshId mesh, Area area, const Ground& ground, Cell facing = steps[0]);
    /// These two are solid, and are moved a little where a chunk's border is too near for that. A
    /// lamp is left out if a door turns out to be beside it.
    void put_lamp(glm::vec2 place);
    void put_bench(Cell cell, Cell facing);
    void put_tree(Cell cell);
    void put_pickup(Cell cell);

    Chunk finish() &&;

    Random random;

private:
    Area kept() const;
    bool is_beside_door(Cell cell) const;
    void add(std::vector<Prop>& props, std::uint16_t prototype, glm::vec3 place, Cell facing);

    std::array<TileId, std::size_t{side} * side> cells_{};
    std::vector<glm::vec2> lamps_;
    Chunk chunk_;
};

} // namespace raywire::city
