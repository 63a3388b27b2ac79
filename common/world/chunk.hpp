// One square of an endless world, as the server makes it and streams it.
//
// A chunk names no art. It refers by number to its level's map, which serves as the palette: to the
// grid's tiles, and to the sprites, lights and meshes, which are prototypes at the origin.
#pragma once

#include "common/world/map.hpp"

#include <array>
#include <cstdint>
#include <vector>

namespace raywire {

inline constexpr int chunk_bits = 5;
inline constexpr int chunk_side = 1 << chunk_bits;

/// A chunk's place: the cell at its low corner, over `chunk_side`. The world wraps after 2,048.
struct ChunkKey {
    static constexpr int count = 1 << (16 - chunk_bits);

    /// From -1,024 to 1,023, as long as keys come from the functions below.
    std::int16_t x = 0;
    std::int16_t y = 0;

    static ChunkKey of(Cell cell) {
        const Cell chunk = wrapped(cell) >> chunk_bits;
        return {static_cast<std::int16_t>(chunk.x), static_cast<std::int16_t>(chunk.y)};
    }
    Cell corner() const { return Cell(x, y) * chunk_side; }
    ChunkKey operator+(Cell chunks) const { return of(corner() + chunks * chunk_side); }
    /// In chunks, the short way round.
    Cell operator-(ChunkKey other) const {
        return wrapped(corner() - other.corner()) >> chunk_bits;
    }
    bool operator==(const ChunkKey&) const = default;
};

/// One placing of a prototype.
struct Prop {
    static constexpr int steps_per_cell = 8;

    std::uint16_t prototype = 0;
    /// From the chunk's corner. They are added to the prototype's position.
    std::uint8_t x = 0;
    std::uint8_t y = 0;
    std::uint8_t z = 0;
    std::uint8_t turn = 0; ///< Of a mesh about z, in 1/256 of a turn.

    glm::vec3 offset() const { return glm::vec3(x, y, z) / float{steps_per_cell}; }
    bool operator==(const Prop&) const = default;
};

struct Chunk {
    /// Of each kind.
    static constexpr std::size_t most_props = 256;

    ChunkKey key;
    std::array<TileId, std::size_t{chunk_side} * chunk_side> cells{};
    /// A solid one blocks only those who are in this chunk, so it keeps a cell from the border.
    std::vector<Prop> sprites;
    std::vector<Prop> lights;
    std::vector<Prop> meshes;

    /// Only the server has these. They are placed from the chunk's corner, at most one in a cell.
    std::vector<Spawn> spawns;
    std::vector<Pickup> pickups;

    /// Of any cell of the world, in the chunk that holds it.
    static std::size_t index_of(Cell cell) {
        return (cell.x & (chunk_side - 1)) << chunk_bits | (cell.y & (chunk_side - 1));
    }
    bool operator==(const Chunk&) const = default;
};

/// The grid of a palette. It has each of `tiles`, so that what is asked of a map's grid, such as
/// whether it has doors or a sky, is answered for every chunk.
Grid swatch_of(std::vector<Tile> tiles);

/// Whether all that `chunk` refers to is in `palette`.
bool fits(const Chunk& chunk, const Map& palette);

} // namespace raywire
