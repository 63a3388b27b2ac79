#include "common/generate/dungeon_stages.hpp"
#include "common/world/map_limits.hpp"

#include <algorithm>

namespace raywire::dungeon {
namespace {

constexpr EnemyKind guard = enemy_named("guard");
constexpr EnemyKind hound = enemy_named("hound");
constexpr EnemyKind gunner = enemy_named("gunner");
constexpr EnemyKind marksman = enemy_named("marksman");
constexpr EnemyKind lurker = enemy_named("lurker");

/// The difficulty from which each of a room's garrison is there, in order.
constexpr std::array garrison_tiers = {
    Difficulty::easy,   Difficulty::normal, Difficulty::easy, Difficulty::hard,   Difficulty::easy,
    Difficulty::normal, Difficulty::hard,   Difficulty::easy, Difficulty::normal, Difficulty::hard};
constexpr int max_lurkers = 3;
static_assert(max_rooms * (garrison_tiers.size() + max_lurkers) <= map_limits::enemies);

int garrison_size(Level& level, const Room& room, bool has_goal) {
    if (!has_goal && room.depth > 1 && level.random.chance(0.08F)) {
        return 0; // A room to catch one's breath in.
    }
    const int cells = room.floor.size().x * room.floor.size().y;
    const int wanted = 2 + std::min(cells / 45, 3) + room.progress / 30 + (has_goal ? 1 : 0);
    return std::min({wanted, std::max(1, cells / 5), static_cast<int>(garrison_tiers.size())});
}

/// Of the `rank`th of a garrison.
EnemyKind choose_enemy(Level& level, int index, int rank) {
    const Room& room = level.plan.rooms[index];
    const RoomKind kind = level.decor[index].kind;
    const bool has_goal = level.contents[index].goal.has_value();
    const auto is_past = [&room](int progress) { return room.progress >= progress; };
    if (has_goal ? (rank == 0 && is_past(35)) || (rank == 3 && is_past(70))
                 : rank == 1 && is_past(50) && level.random.chance(0.45F)) {
        return gunner;
    }
    const bool is_long = std::max(room.floor.size().x, room.floor.size().y) >= 11;
    if (is_long && kind != RoomKind::library &&
        ((rank == (has_goal ? 2 : 0) && is_past(20)) || (rank == 5 && is_past(55)))) {
        return marksman;
    }
    const bool is_kennel =
        kind == RoomKind::store || kind == RoomKind::courtyard || kind == RoomKind::crypt;
    return is_past(10) && level.random.chance(is_kennel ? 0.7F : 0.15F) ? hound : guard;
}

/// Sends `enemy` up and down the longest clear line from `cell`, if that is worth the walk.
void send_on_patrol(const FloorSpace& space, Area floor, Cell cell, EnemySpawn& enemy) {
    int longest = 3;
    for (const Cell step : steps) {
        Cell end = cell;
        while (floor.contains(end + step) && space.is_walkable(end + step)) {
            end += step;
        }
        if (const int length = manhattan_distance(cell, end); length > longest) {
            longest = length;
            enemy.patrol = {centre(end)};
            enemy.degrees = degrees_of(step);
        }
    }
}

void enlist(Level& level, int index, EnemySpawn enemy) {
    if (enemy.difficulty != Difficulty::hard) {
        level.contents[index].threat += spec_of(enemy.kind).health;
    }
    level.builder.map().enemies.push_back(std::move(enemy));
}

void post_garrison(Level& level, int index) {
    const Room& room = level.plan.rooms[index];
    const std::optional<Alcove>& goal = level.contents[index].goal;
    const int size = garrison_size(level, room, goal.has_value());
    for (int rank = 0; rank < size; ++rank) {
        const EnemyKind kind = choose_enemy(level, index, rank);
        const bool is_sentry = goal && rank == 0;
        const Cell post = goal ? goal->cell + goal->facing : Cell();
        const std::optional<Cell> cell = level.space.occupy_best(room.floor, [&](Cell place) {
            if (is_sentry) {
                return -manhattan_distance(place, post);
            }
            // Whoever comes in gets a moment before the nearest is upon them.
            const int distance = manhattan_distance(place, room.entrance);
            return 8 * std::min(distance, kind == marksman ? 20 : 4) + level.random.below(12);
        });
        if (!cell) {
            return;
        }
        const bool looks_out = is_sentry || kind == marksman || level.random.chance(0.6F);
        const Cell facing = step_toward(*cell, looks_out ? room.entrance : room.floor.middle());
        EnemySpawn enemy{.position = centre(*cell),
                         .degrees = degrees_of(facing),
                         .kind = kind,
                         .difficulty = garrison_tiers.at(rank),
                         .deaf = is_sentry};
        // A patrol next to the start could open its door.
        if (!is_sentry && (kind == guard || kind == hound) && room.depth > 1 &&
            level.random.chance(0.25F)) {
            send_on_patrol(level.space, room.floor, *cell, enemy);
        }
        enlist(level, index, std::move(enemy));
    }
}

/// Early in the level every statue is harmless, and later at least half of a room's are.
void set_statues(Level& level, int index) {
    const Room& room = level.plan.rooms[index];
    std::vector<Alcove>& plinths = level.contents[index].plinths;
    shuffle_list(level.random, plinths);
    const int most = std::min(max_lurkers, static_cast<int>(plinths.size()) / 2);
    const int wanted = std::min(most, (room.progress + 10) / 35);
    int lurkers = 0;
    for (const Alcove& plinth : plinths) {
        if (lurkers < wanted && manhattan_distance(plinth.cell, room.entrance) > 3) {
            enlist(level, index,
                   {.position = centre(plinth.cell),
                    .degrees = degrees_of(plinth.facing),
                    .kind = lurker,
                    .difficulty = garrison_tiers.at(lurkers++)});
        } else {
            level.builder.add_sprite(plinth.cell, "gargoyle", true);
        }
    }
}

} // namespace

void place_enemies(Level& level) {
    for (int room = 1; room < level.room_count(); ++room) {
        if (!level.plan.rooms[room].is_closet) {
            post_garrison(level, room);
            set_statues(level, room);
        }
    }
}

} // namespace raywire::dungeon
