#include "server/enemies/garrison.hpp"

#include "server/arena/pickups.hpp"
#include "server/arena/placement.hpp"
#include "server/enemies/enemy_mind.hpp"

namespace raywire {
namespace {

constexpr Ticks look_interval{6};
/// Beyond the sight of every kind. Patrols walk within this of a player.
constexpr Fixed attention_range = cells(32);
constexpr int noise_steps = 12;
constexpr Ticks between_noises{20};

/// Each further player adds less than they bring, so that company is still a help.
int health_against(const EnemySpec& spec, int players) {
    constexpr int most_counted = 8;
    return spec.health * (100 + (spec.is_boss ? 70 : 35) * (std::min(players, most_counted) - 1)) /
           100;
}

/// A body can squeeze into the cell of a solid sprite, but no route leads there.
Point clear_of_sprites(const Terrain& terrain, Point place) {
    Point best = place;
    FixedArea nearest = terrain.is_walkable(place.cell()) ? 0 : square(cells(2));
    for (const Cell step : axis_steps) {
        const Cell cell = place.cell() + step;
        const FixedArea distance = distance_squared(Point::centre_of(cell), place);
        if (distance < nearest && terrain.is_walkable(cell) && !terrain.is_door(cell)) {
            nearest = distance;
            best = Point::centre_of(cell);
        }
    }
    return best;
}

void show_to_enemies(Arena& arena, const Player& player) {
    for_each_waiting(arena, player.position, attention_range, [&](Enemy& enemy) {
        enemy.patrols_until = arena.tick + 2 * look_interval;
        if (notices(arena, enemy, player)) {
            wake(arena, enemy, player, true);
        }
    });
}

} // namespace

Garrison::Garrison(Arena& arena, std::uint64_t seed) : random_(seed) {
    for (const EnemySpawn& spawn : arena.map().enemies) {
        const ActorId id = id_of_enemy(arena.enemies.size());
        Enemy& enemy = arena.enemies.emplace_back();
        enemy.id = id;
        enemy.origin = &spawn;
        enemy.faction = Faction::garrison;
        enemy.girth = enemy.spec().hit_radius;
        enemy.health = enemy.max_health = enemy.spec().health;
        put_enemy(enemy, spawn_point_at(arena.terrain(), {spawn.position, spawn.degrees}));
        if (spawn.difficulty <= arena.rules.difficulty) {
            enemy.presence = Presence::alive;
            ++arena.party.tally.kills.all;
        }
    }
}

void Garrison::tick(Arena& arena) {
    match_party_size(arena);
    for (const Player* player : arena.roster.all()) {
        if (player->alive() &&
            (arena.tick + Ticks{static_cast<int>(player->id)}) % look_interval == Ticks{0}) {
            show_to_enemies(arena, *player);
        }
    }
    carry_noises(arena);

    int boss_health = 0;
    for (Enemy& enemy : arena.enemies) {
        if (!enemy.alive()) {
            continue;
        }
        think(arena, enemy, flow_fields_, random_);
        if (arena.tick <= enemy.moved_at + longest_rewind) {
            enemy.history_at(arena.tick) = enemy.position;
        }
        if (enemy.is_awake() && enemy.spec().is_boss) {
            boss_health = std::max({boss_health, 100 * enemy.health / enemy.max_health, 1});
        }
    }
    arena.party.tally.boss_health = boss_health;
    flow_fields_.forget_unused(arena.tick);
}

/// A wounded enemy keeps its share of health as players come and go.
void Garrison::match_party_size(Arena& arena) {
    const int players = party_size(arena);
    if (players == 0 || players == party_size_) {
        return;
    }
    party_size_ = players;
    for (Enemy& enemy : arena.enemies) {
        const int before = std::exchange(enemy.max_health, health_against(enemy.spec(), players));
        enemy.health = (enemy.health * enemy.max_health + before - 1) / before;
    }
}

void Garrison::carry_noises(Arena& arena) {
    // Waking adds effects, so this goes by index.
    for (std::size_t i = arena.effects.size(); i-- > 0 && arena.effects[i].tick == arena.tick;) {
        const Effect effect = arena.effects[i];
        const Player* shooter = effect.kind == EffectKind::shot && effect.source
                                    ? arena.roster.find(*effect.source)
                                    : nullptr;
        if (shooter == nullptr || arena.tick < next_noise_[shooter->id]) {
            continue;
        }
        next_noise_[shooter->id] = arena.tick + between_noises;
        noise_.search(arena.terrain(), arena.doors, effect.position.cell(), Pathfinder::For::sound,
                      noise_steps);
        for_each_waiting(arena, effect.position, (noise_steps + 1) * cell_size, [&](Enemy& enemy) {
            if (enemy.listens() && noise_.steps_to(enemy.position.cell())) {
                wake(arena, enemy, *shooter, false);
            }
        });
    }
}

void put_enemy(Enemy& enemy, SpawnPoint place) {
    enemy.position = place.position;
    enemy.heading = place.heading;
    enemy.history.fill(place.position);
}

void lay_to_rest(Arena& arena, Enemy& enemy) {
    enemy.activity = Activity::dead;
    ++arena.party.tally.kills.done;
    cry_out(arena, enemy, Cry::death);
    if (const auto loot = enemy.origin->loot()) {
        drop_pickup(arena, clear_of_sprites(arena.terrain(), enemy.position), *loot);
    }
}

} // namespace raywire
