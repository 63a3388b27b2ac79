#include "server/game/deathmatch.hpp"

#include "server/game/team_bases.hpp"

namespace raywire {

int award_frag(Arena& arena, const Kill& kill) {
    Player* killer = arena.roster.find(kill.killer);
    if (killer == nullptr) {
        return 0;
    }
    const int change = kill.killer == kill.victim ? -1 : 1;
    killer->frags += change;
    return change;
}

bool Deathmatch::is_won(const Arena& arena) const {
    const int limit = arena.rules.frag_limit;
    return limit > 0 && std::ranges::any_of(arena.kills, [&](const Kill& kill) {
               const Player* killer = arena.roster.find(kill.killer);
               return killer != nullptr && killer->frags >= limit;
           });
}

TeamDeathmatch::TeamDeathmatch(const Map& map)
    : spawns_{spawns_of(Team::red, map), spawns_of(Team::blue, map)} {}

void TeamDeathmatch::on_kill(Arena& arena, const Kill& kill) {
    arena.score_of(arena.actor(kill.killer)->team) += award_frag(arena, kill);
}

} // namespace raywire
