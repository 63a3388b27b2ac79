// All the enemies of a co-op level: who wakes, how tough they are, and what they leave behind.
//
// It is each player who looks for the enemies that might see or hear them, so one that sleeps far
// from everyone costs a comparison a tick.
#pragma once

#include "common/world/random.hpp"
#include "server/enemies/flow_fields.hpp"

namespace raywire {

class Garrison {
public:
    /// Places the map's enemies in the arena.
    Garrison(Arena& arena, std::uint64_t seed);

    /// Call once a tick, after the players' commands.
    void tick(Arena& arena);

private:
    void match_party_size(Arena& arena);
    void carry_noises(Arena& arena);

    Random random_;
    FlowFields flow_fields_;
    Pathfinder noise_;
    std::map<ActorId, Tick> next_noise_;
    int party_size_ = 1;
};

void put_enemy(Enemy& enemy, SpawnPoint place);
/// Call for one that has been killed.
void lay_to_rest(Arena& arena, Enemy& enemy);

} // namespace raywire
