// The square of chunks around a player: what the server keeps and sends, and the client draws.
#pragma once

#include "common/world/chunk.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <memory>
#include <span>

namespace raywire {

using SharedChunk = std::shared_ptr<const Chunk>;

struct ChunkWindow {
    static constexpr int side = 8;
    static constexpr std::size_t count = std::size_t{side} * side;
    /// A window has every cell that is at most this far from its player, on both axes.
    static constexpr int reach = (side - 1) * chunk_side / 2;

    /// The `first` of the window around `cell`.
    static ChunkKey first_around(Cell cell) { return ChunkKey::of(cell - reach); }
    /// Every chunk's offset from `first`, from the middle outward.
    static std::span<const Cell, count> nearest_first();

    SharedChunk& at(Cell offset) { return chunks[offset.x * side + offset.y]; }
    const SharedChunk& at(Cell offset) const { return chunks[offset.x * side + offset.y]; }

    /// How far it is from `place`, in cells from `first`'s corner, to anything that is missing.
    float sight_from(glm::vec2 place) const;

    ChunkKey first;
    std::array<SharedChunk, count> chunks; ///< Null where one is missing.
};

/// Haze hides all that is farther. The rest of a window's reach is the time to stream its next row.
inline constexpr float farthest_sight = 88;

/// Snapshots have every pickup this near, in sight or not, and no others.
inline constexpr int farthest_pickup = 48;

/// A client forgets `held` when `newest` comes, and its server knows that it does. So it keeps at
/// most 10 by 10 chunks, and to step back over a border costs nothing.
inline bool displaces(ChunkKey newest, ChunkKey held) {
    const Cell apart = glm::abs(newest - held);
    return std::max(apart.x, apart.y) > ChunkWindow::side + 1;
}

/// The window as a finite map, whose cell [0, 0] is `first`'s corner. What is missing is tile 1.
/// Each chunk `fits` the palette.
Map assemble(const ChunkWindow& window, const Map& palette);

} // namespace raywire
