// Makes whole maps from a seed. A seed and a size give the same map with any compiler. Every open
// cell can be reached from every other, and there are spawns and pickups.
#pragma once

#include "common/world/map.hpp"

#include <cstdint>

namespace raywire {

/// Each map is `size` by `size` cells, from this to `map_limits::side`.
inline constexpr int min_generated_size = 8;
inline constexpr int usual_dungeon_size = 48;

/// An open-air field of cover whose walls are the same from each of its four corners.
Map generate_arena(std::uint64_t seed, int size);

/// Corridors with some loops and halls, in nothing but the numbered textures.
Map generate_maze(std::uint64_t seed, int size);

/// Streets, blocks of buildings with rooms, and parks, under a running day.
Map generate_city(std::uint64_t seed, int size);

/// A co-op level that can always be finished: rooms in three zones, with a silver and a gold lock
/// between them, enemies, secrets and an exit. Its cells are reached with the keys and the secrets.
Map generate_dungeon(std::uint64_t seed, int size);

} // namespace raywire
