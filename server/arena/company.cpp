#include "server/arena/company.hpp"

#include "common/endless/endless.hpp"
#include "common/sim/ray.hpp"
#include "server/arena/chunk_loading.hpp"

namespace raywire {
namespace {

/// From enemies. Any more is no better, so that they stay near enough to be found.
constexpr Fixed safe_distance = cells(20);
constexpr Fixed personal_space = cells(1.5);
constexpr Fixed farthest_behind = cells(128);
/// Within this, one who joins a friend looks at them.
constexpr Fixed greeting_distance = cells(24);

/// A team mate for choice.
const Player* host_of(const Arena& arena, const Player& newcomer) {
    const Player* host = nullptr;
    for (const Player* other : arena.roster.all()) {
        if (other->has_body() && !other->bot &&
            (host == nullptr || (other->team == newcomer.team && host->team != newcomer.team))) {
            host = other;
        }
    }
    return host;
}

/// The squared distance from `place` to the nearest enemy, or zero where it is taken.
FixedArea safety_at(const Arena& arena, const Player& player, Point place) {
    FixedArea nearest = square(safe_distance);
    for (const Player* other : arena.roster.all()) {
        if (other == &player || !other->alive()) {
            continue;
        }
        if (within(other->position, place, personal_space)) {
            return 0;
        }
        if (arena.rules.has_combat() && other->is_enemy_of(player)) {
            nearest = std::min(nearest, distance_squared(other->position, place));
        }
    }
    return nearest;
}

/// Of the safest spawns in the chunks around `anchor`, the nearest to it. A bot leaves the place
/// itself to the people.
SpawnPoint spawn_near(const Arena& arena, const Player& player, Point anchor) {
    SpawnPoint best{anchor, player.heading};
    std::pair<FixedArea, FixedArea> best_rank{-1, 0};
    for (int i = 0; i < 9; ++i) {
        const SharedChunk chunk =
            arena.terrain().chunk(ChunkKey::of(anchor.cell()) + Cell(i / 3 - 1, i % 3 - 1));
        for (const Spawn& spawn : chunk->spawns) {
            const Point place =
                Point::corner_of(chunk->key.corner()) + Point::from_cells(spawn.position);
            const FixedArea apart = distance_squared(place, anchor);
            const FixedArea safety = safety_at(arena, player, place);
            if (const std::pair rank{player.bot ? std::min(safety, apart) : safety, -apart};
                rank > best_rank) {
                best_rank = rank;
                best = {place, Angle::from_degrees(spawn.degrees)};
            }
        }
    }
    return best;
}

} // namespace

const Player* company_of(const Arena& arena, const Player& bot) {
    const Player* company = nullptr;
    const auto is_better = [&](const Player& other) {
        return !other.bot &&
               (company->bot || distance_squared(other.position, bot.position) <
                                    distance_squared(company->position, bot.position));
    };
    for (const Player* other : arena.roster.all()) {
        if (other->has_body() && (company == nullptr || is_better(*other))) {
            company = other;
        }
    }
    return company != &bot ? company : nullptr;
}

bool is_left_behind(const Arena& arena, const Player& bot) {
    const Player* company = company_of(arena, bot);
    return company != nullptr && !within(company->position, bot.position, farthest_behind);
}

SpawnPoint spawn_in_company(Arena& arena, const Player& player,
                            std::optional<Point> meeting_place) {
    const SpawnPoint start{Point::from_cells(endless_start.position),
                           Angle::from_degrees(endless_start.degrees)};
    const bool is_new = player.presence == Presence::away;
    const Player* company = is_new       ? host_of(arena, player)
                            : player.bot ? company_of(arena, player)
                                         : nullptr;
    const Point anchor = company != nullptr ? company->position
                         : is_new           ? meeting_place.value_or(start.position)
                                            : player.position;
    if (anchor == start.position && is_new && !player.bot &&
        safety_at(arena, player, anchor) >= square(cells(6))) {
        return start;
    }

    load_around(arena, anchor);
    SpawnPoint spawn = spawn_near(arena, player, anchor);
    if (company != nullptr && within(spawn.position, anchor, greeting_distance) &&
        line_is_clear(arena.terrain(), arena.doors, spawn.position, anchor, Blocks::sight)) {
        spawn.heading = Angle::toward(anchor - spawn.position);
    }
    return spawn;
}

} // namespace raywire
