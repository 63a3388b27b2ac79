#include "common/generate/generate.hpp"
#include "common/generate/map_builder.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <optional>
#include <set>

namespace raywire {
namespace {

/// What lets a party through, besides open cells.
struct Means {
    bool doors = true;
    KeyRing keys;
    bool secrets = false;
};

/// A flood fill from the start, or from `origin`. Solid sprites count as filling their cells.
class Reach {
public:
    Reach(const Map& map, Means means, std::optional<Cell> origin = {})
        : map_(map), steps_(index(map.grid.size()), unseen) {
        for (const Sprite& sprite : map.sprites) {
            if (sprite.solid) {
                steps_[index(sprite.position)] = solid;
            }
        }
        std::vector<Cell> queue;
        const auto visit = [&](Cell cell, int count) {
            if (map.grid.contains(cell) && steps_[index(cell)] == unseen && lets_in(cell, means)) {
                steps_[index(cell)] = count;
                queue.push_back(cell);
            }
        };
        visit(origin.value_or(Cell(map.spawns.at(0).position)), 0);
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const Cell cell = queue[next];
            for (const Cell step : steps) {
                visit(cell + step, steps_[index(cell)] + 1);
            }
        }
    }

    bool has(Cell cell) const { return map_.grid.contains(cell) && steps_[index(cell)] >= 0; }
    int steps_to(Cell cell) const { return steps_[index(cell)]; }
    bool is_solid(Cell cell) const { return steps_[index(cell)] == solid; }
    bool has_exit() const {
        return std::ranges::any_of(steps,
                                   [this](Cell step) { return has(map_.exits.at(0).cell + step); });
    }
    /// The keys that lie within reach.
    KeyRing keys() const {
        KeyRing ring;
        for (const Pickup& pickup : map_.pickups) {
            if (has(pickup.position)) {
                ring.add(spec_of(pickup.kind).key);
            }
        }
        return ring;
    }

private:
    static constexpr int unseen = -1;
    static constexpr int solid = -2;

    int index(Cell cell) const { return cell.x * map_.grid.size().y + cell.y; }
    bool lets_in(Cell cell, Means means) const {
        const Tile& tile = map_.grid.tile(cell);
        if (tile.kind == TileKind::door) {
            return means.doors && means.keys.opens(tile.lock);
        }
        return tile.kind == TileKind::open || (means.secrets && map_.secret_at(cell));
    }

    const Map& map_;
    std::vector<int> steps_;
};

KeyRing ring_of(std::initializer_list<Lock> locks) {
    KeyRing ring;
    for (const Lock lock : locks) {
        ring.add(lock);
    }
    return ring;
}

/// A smaller dungeon has too few rooms for locks and secrets.
constexpr int size_with_locks = 15;

/// Calls `check` with a few dungeons of each size, and the largest once.
template <typename Check>
void for_many_dungeons(Check check) {
    const auto try_one = [&check](int seed, int size) {
        CAPTURE(seed, size);
        check(generate_dungeon(seed, size));
    };
    for (int size = min_generated_size; size <= 64; ++size) {
        try_one(size * 7, size);
    }
    for (int seed = 1; seed <= 8; ++seed) {
        for (const int size : {8, 9, 15, 48, 100}) {
            try_one(seed, size);
        }
    }
    try_one(3, map_limits::side);
}

Cell cell_of_pickup(const Map& map, PickupKind kind) {
    const auto found = std::ranges::find(map.pickups, kind, &Pickup::kind);
    REQUIRE(found != map.pickups.end());
    return found->position;
}

} // namespace

TEST_CASE("a dungeon can be finished with the keys that lie in it, and without a secret") {
    for_many_dungeons([](const Map& map) {
        KeyRing keys;
        for (std::size_t lock = 0; lock < both_locks.size(); ++lock) {
            keys = Reach(map, {.keys = keys}).keys();
        }
        CHECK(Reach(map, {.keys = keys}).has_exit());
    });
}

TEST_CASE("no loop or secret leads round a dungeon's locks") {
    for_many_dungeons([](const Map& map) {
        if (map.grid.size().x < size_with_locks) {
            return;
        }
        const Reach without_silver(map, {.keys = ring_of({Lock::gold}), .secrets = true});
        CHECK(without_silver.keys() == ring_of({Lock::silver}));
        CHECK(!without_silver.has_exit());
        CHECK(!Reach(map, {.keys = ring_of({Lock::silver}), .secrets = true}).has_exit());
    });
}

TEST_CASE("every open cell, pickup and enemy of a dungeon can be reached") {
    for_many_dungeons([](const Map& map) {
        const KeyRing keys = ring_of({Lock::silver, Lock::gold});
        const Reach all(map, {.keys = keys, .secrets = true});
        int cut_off = 0;
        Area{Cell(0), map.grid.size()}.for_each([&](Cell cell) {
            const bool is_floor = map.grid.tile(cell).kind != TileKind::wall && !all.is_solid(cell);
            cut_off += is_floor && !all.has(cell) ? 1 : 0;
        });
        CHECK(cut_off == 0);

        std::set<std::pair<int, int>> taken;
        const auto is_alone_within_reach = [&](Cell cell) {
            return all.has(cell) && taken.emplace(cell.x, cell.y).second;
        };
        CHECK(std::ranges::all_of(map.pickups, is_alone_within_reach, &Pickup::position));
        CHECK(std::ranges::all_of(map.enemies, is_alone_within_reach, &EnemySpawn::position));
    });
}

TEST_CASE("a dungeon's doors and secrets stand between walls, and its patrols' ways are clear") {
    for_many_dungeons([](const Map& map) {
        const Reach all(map, {.keys = ring_of({Lock::silver, Lock::gold}), .secrets = true});
        const auto is_doorway = [&](Cell cell, Axis passage) {
            const Cell through = steps[passage == Axis::x ? 0 : 1];
            const Cell side{through.y, through.x};
            return all.has(cell + through) && all.has(cell - through) &&
                   map.grid.tile(cell + side).kind == TileKind::wall &&
                   map.grid.tile(cell - side).kind == TileKind::wall;
        };
        CHECK(std::ranges::all_of(map.grid.doors(), [&](const Door& door) {
            return is_doorway(door.cell, door.passage);
        }));
        CHECK(std::ranges::all_of(
            map.secrets, [&](Cell cell) { return is_doorway(cell, map.secret_passage(cell)); }));
        CHECK((map.grid.size().x < size_with_locks || map.secrets.size() >= 2));

        int obstacles = 0;
        for (const EnemySpawn& enemy : map.enemies) {
            for (const Cell end : enemy.patrol) {
                const Cell start = enemy.position;
                const Area way{{std::min(start.x, end.x), std::min(start.y, end.y)},
                               {std::max(start.x, end.x) + 1, std::max(start.y, end.y) + 1}};
                way.for_each([&](Cell cell) { obstacles += all.has(cell) ? 0 : 1; });
            }
        }
        CHECK(obstacles == 0);
    });
}

TEST_CASE("a shut door stands between a dungeon's start and every enemy, and none is a boss") {
    for_many_dungeons([](const Map& map) {
        const Reach in_view(map, {.doors = false});
        CHECK(!map.enemies.empty());
        CHECK(std::ranges::none_of(map.enemies, [&in_view](const EnemySpawn& enemy) {
            return in_view.has(enemy.position) || spec_of(enemy.kind).is_boss;
        }));
    });
}

TEST_CASE("a dungeon's keys lie guarded and far from their doors, and its shotgun needs no key") {
    const Map map = generate_dungeon(GENERATE(range(1, 21)), 48);
    for (const PickupKind kind : {pickup_named("silver-key"), pickup_named("gold-key")}) {
        const Cell key = cell_of_pickup(map, kind);
        CHECK(std::ranges::any_of(map.enemies, [key](const EnemySpawn& enemy) {
            return enemy.difficulty == Difficulty::easy &&
                   manhattan_distance(enemy.position, key) <= 2;
        }));
        const std::vector<Door>& doors = map.grid.doors();
        const auto lock = std::ranges::find(doors, spec_of(kind).key, [&map](const Door& door) {
            return map.grid.tile(door.cell).lock;
        });
        REQUIRE(lock != doors.end());
        CHECK(Reach(map, {.keys = ring_of({Lock::silver, Lock::gold})}, key).steps_to(lock->cell) >=
              10);
    }
    CHECK(Reach(map, {}).has(cell_of_pickup(map, pickup_named("shotgun"))));
}

TEST_CASE("a dungeon is within every limit, and reads back as it was written") {
    const int size = GENERATE(8, 9, 15, 48, 100, map_limits::side);
    CAPTURE(size);
    const Map map = generate_dungeon(size, size);
    CHECK(map.grid.size() == Cell(size));
    const MapReading reading = read_map(write_map(map), "generated");
    CHECK(reading.warnings.empty());
    CHECK((reading.map == map));
}

TEST_CASE("a seed always gives the same dungeon, and another seed another") {
    CHECK((generate_dungeon(5, 48) == generate_dungeon(5, 48)));
    CHECK((generate_dungeon(5, 48).grid != generate_dungeon(6, 48).grid));
    CHECK_THROWS(generate_dungeon(5, min_generated_size - 1));
    CHECK_THROWS(generate_dungeon(5, map_limits::side + 1));
}

} // namespace raywire
