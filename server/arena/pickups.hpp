// What pickups give, and when they come back.
#pragma once

#include "server/arena/arena.hpp"

namespace raywire {

void lay_pickups(Arena& arena, const std::vector<Pickup>& pickups);
/// Adds those of a chunk.
void lay_pickups(Arena& arena, const Chunk& chunk);
void drop_pickup(Arena& arena, Point position, PickupKind kind);
/// Call after removing any.
void index_pickups(Arena& arena);

/// Whether taking one would give anything. One that would not is left lying.
bool is_useful(const Arena& arena, PickupKind kind, const Actor& taker);

/// `player` takes what is useful within reach.
void collect_pickups(Arena& arena, Player& player);

} // namespace raywire
