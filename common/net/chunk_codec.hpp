// A chunk's contents as they travel. Its spawns and pickups do not.
#pragma once

#include "common/net/datagram.hpp"
#include "common/world/chunk.hpp"

namespace raywire {

std::vector<std::uint8_t> write_chunk(const Chunk& chunk);

/// The result `fits` the palette. Throws std::runtime_error where it would not, or is malformed.
Chunk read_chunk(ChunkKey key, Bytes contents, const Map& palette);

} // namespace raywire
