#include "server/game/spawning.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr Fixed room_to_start = cells(4);

} // namespace

SpawnPoint spawn_on_map(const Arena& arena, const GameMode& mode, const Placement& placement,
                        const Player& player, bool as_spectator, Random& random) {
    if (const auto start = mode.start_in(arena)) {
        return *start;
    }
    if (const auto spawns = mode.spawns_for(player); !spawns.empty() && !as_spectator) {
        return placement.spawn_for(player, spawns, arena.roster, std::nullopt, random);
    }
    // The map's first view belongs to the first person, so bots leave it free until one comes.
    const SpawnPoint first = placement.first_spawn();
    const auto players = arena.roster.all();
    const bool no_person_yet = std::ranges::none_of(
        players, [](const Player* other) { return other->has_body() && !other->bot; });
    if (no_person_yet && !player.bot && std::ranges::none_of(players, [&](const Player* other) {
            return other->alive() && within(other->position, first.position, room_to_start);
        })) {
        return first;
    }
    const bool reserve = no_person_yet && player.bot && player.deaths == 0;
    return placement.spawn_for(player, arena.map().spawns, arena.roster,
                               reserve ? std::optional(first.position) : std::nullopt, random);
}

} // namespace raywire
