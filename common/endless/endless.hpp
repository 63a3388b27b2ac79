// Makes an endless world, a chunk at a time. A chunk depends on nothing but the seed and its key.
#pragma once

#include "common/world/chunk_window.hpp"

namespace raywire {

/// `map`, which is `endless`, with the textures, tiles and prototypes that its chunks refer to.
Map with_palette(Map map);

/// Every chunk has spawns, and every open cell can be walked to from all others in the world.
Chunk generate_chunk(const Endless& world, ChunkKey key);

/// The whole window around `cell`.
ChunkWindow generate_window(const Endless& world, Cell cell);

/// Where a game starts: in a lane of an avenue. Nothing ever stands in the line that it looks
/// along, nor in those a multiple of `avenue_spacing` beside it.
inline constexpr Spawn endless_start{{3.5F, -14.5F}, 90};
inline constexpr int avenue_spacing = 128;

} // namespace raywire
