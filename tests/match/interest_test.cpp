#include "common/sim/ray.hpp"
#include "server/game/match.hpp"
#include "server/interest/snapshot_maker.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"

#include <map>
#include <set>

using namespace raywire;
using namespace raywire::test;

namespace {

bool is_sent(const Level& level, Point viewer, Point thing, const Doors& doors = {},
             Fixed lead = cell_size) {
    InterestFilter filter(level.terrain, 0);
    filter.add(thing);
    filter.build_index();
    return !filter.visible_from(viewer, lead, doors).empty();
}

Point anywhere_open(const Terrain& terrain, Random& random) {
    for (;;) {
        const Point place{random.below(terrain.size().x * cell_size),
                          random.below(terrain.size().y * cell_size)};
        if (!terrain.is_wall(place.cell()) && !terrain.is_door(place.cell())) {
            return place;
        }
    }
}

} // namespace

TEST_CASE("a set of cells gives back what was put in, with one word more for each run of blocks") {
    const Level level({.map = scattered_map({40, 56}, 0, 1, 0)});
    const BlockGrid grid(level.terrain);
    CellSetBuilder builder(grid);
    Random random(1);
    for (int size = 0; size < 60; ++size) {
        std::map<std::uint32_t, std::uint64_t> added;
        for (int i = 0; i < size; ++i) {
            const Cell cell{random.below(40), random.below(56)};
            builder.add(grid.block_of(cell), BlockGrid::bit_of(cell));
            added[grid.block_of(cell)] |= BlockGrid::bit_of(cell);
        }
        std::size_t runs = 0;
        for (const auto& entry : added) {
            runs += added.contains(entry.first - 1) ? 0 : 1;
        }
        std::vector<std::uint64_t> words;
        CHECK(builder.flush(words) == added.size() + runs);
        std::map<std::uint32_t, std::uint64_t> found;
        CellSet(words).for_each_block(
            [&found](std::uint32_t block, std::uint64_t cells) { found[block] = cells; });
        CHECK(found == added);
    }
}

TEST_CASE("whatever a ray can reach is sent, with any doors open") {
    int clear_lines = 0;
    int hidden = 0;
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        Random random(seed);
        const Level level({.map = scattered_map({random.from_to(9, 40), random.from_to(9, 40)},
                                                random.between(0.05F, 0.4F), seed, 0.08F)});
        Doors doors;
        for (std::uint32_t door = 0; door < level.bundle.map.grid.doors().size(); ++door) {
            if (random.chance(0.5F)) {
                doors.set({DoorId{door}, static_cast<std::uint8_t>(random.from_to(1, 16)), 0});
            }
        }
        // The smallest cache, so that its ring wraps many times.
        InterestFilter filter(level.terrain, 0);
        std::vector<Point> things(150);
        for (Point& thing : things) {
            filter.add(thing = anywhere_open(level.terrain, random));
        }
        filter.build_index();
        for (int i = 0; i < 60; ++i) {
            const Point viewer = anywhere_open(level.terrain, random);
            const auto sent = filter.visible_from(viewer, cell_size, doors);
            for (InterestFilter::Index index = 0; index < things.size(); ++index) {
                const bool is_sent = std::ranges::binary_search(sent, index);
                const bool clear =
                    line_is_clear(level.terrain, doors, viewer, things[index], Blocks::sight);
                clear_lines += clear ? 1 : 0;
                hidden += is_sent ? 0 : 1;
                if (clear && !is_sent) {
                    FAIL("seed " << seed << ", viewer " << i << ", thing " << index);
                }
            }
        }
    }
    CHECK(clear_lines > 10'000);
    CHECK(hidden > 50'000);
}

TEST_CASE("the field of view is the cells that rays reach, and hardly any more") {
    FieldOfView field_of_view;
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        Random random(seed);
        const Level level({.map = scattered_map({13, 17}, 0.25F, seed)});
        const Cell origin = anywhere_open(level.terrain, random).cell();
        std::set<std::pair<int, int>> found;
        for (const Cell cell :
             field_of_view.from(level.terrain, origin, FieldOfView::DoorsAre::shut)) {
            found.emplace(cell.x, cell.y);
        }
        std::set<std::pair<int, int>> reached;
        for (int i = 0; i < 40'000; ++i) {
            const Ray ray{Point::corner_of(origin) +
                              Point{random.below(cell_size), random.below(cell_size)},
                          Angle{static_cast<std::uint16_t>(random.next())}.direction()};
            const Fixed free = free_distance(level.terrain, {}, ray, cells(30), Blocks::sight);
            for (Fixed distance = free - 64; distance > 0; distance -= cell_size / 2) {
                reached.emplace(ray.at(distance).cell().x, ray.at(distance).cell().y);
            }
        }
        CHECK(std::ranges::includes(found, reached));
        CHECK(found.size() <= reached.size() * 11 / 10);
    }
}

TEST_CASE("a player behind a wall is not sent, however near") {
    const Level straight({.map = ascii_map({"..#..", "..#..", "..#.."})});
    CHECK_FALSE(is_sent(straight, at(1.5F, 1.75F), at(1.5F, 3.25F), {}, cells(3)));
    const Level diagonal({.map = ascii_map({"...#", "..#.", ".#..", "#..."})});
    CHECK_FALSE(is_sent(diagonal, at(1.75F, 1.75F), at(2.25F, 2.25F), {}, cells(3)));
}

TEST_CASE("a player round a corner is sent only as the viewer nears it, sooner on a slow link") {
    const Level level({.map = ascii_map({".........", ".########", ".########", ".########",
                                         ".########", ".########", ".########"})});
    const Point thing = at(0.5F, 8.5F);
    CHECK_FALSE(is_sent(level, at(3.5F, 0.5F), thing));
    CHECK(is_sent(level, at(2.5F, 0.5F), thing));
    CHECK(is_sent(level, at(3.5F, 0.5F), thing, {}, cells(2)));
}

TEST_CASE("a shut door hides, unless the viewer is about to open it") {
    const Level level(
        {.map = ascii_map({"###.#########", "###D#########", ".......D.....", "#############"})});
    const Point thing = at(2.5F, 11.5F);
    Doors doors;
    doors.set({DoorId{0}, 16, 60}); // Another door, which is in view.
    CHECK_FALSE(is_sent(level, at(2.5F, 2.5F), thing, doors));
    CHECK(is_sent(level, at(2.5F, 5.5F), thing, doors));
    doors.set({DoorId{1}, 1, 60});
    CHECK(is_sent(level, at(2.5F, 2.5F), thing, doors));
}

TEST_CASE("a hidden shot is heard from a rough place, with no name") {
    Match match(drawn_level({"S.#.S"}), {}, 1);
    Player& listener = match.add_player("listener", false);
    Player& shooter = match.add_player("shooter", false);
    match.enter(listener, false);
    match.enter(shooter, false);
    match.begin_tick();
    match.run(shooter, {.fire = true});
    match.end_tick();

    SentLog sent;
    Snapshot snapshot;
    SnapshotMaker(match.arena(), {match.arena().terrain(), 0})
        .make({listener, {}, Tick{0}, sent}, snapshot);
    CHECK(std::ranges::count(snapshot.entities, EntityKind::player, &Entity::kind) == 0);
    const auto is_own_spawn = [&](const Effect& effect) { return effect.source == listener.id; };
    CHECK(std::erase_if(snapshot.effects, is_own_spawn) == 1);
    REQUIRE(snapshot.effects.size() == 1);
    CHECK_FALSE(snapshot.effects[0].source);
    CHECK(snapshot.effects[0].position == at(2, 6));
}

TEST_CASE("in a crowd the nearest are sent every time, and the farthest get their turn") {
    Match match(drawn_level(std::vector<std::string>(32, std::string(32, '.'))),
                {.mode = Mode::explore}, 1);
    for (int i = 0; i < 400; ++i) {
        Player& player = match.add_player("", false);
        match.enter(player, false);
        player.position = Point::centre_of({i / 20, i % 20});
    }
    SnapshotMaker maker(match.arena(), PvsCache::for_players(match.arena().terrain(), 400));
    SentLog sent;
    std::vector<int> times_sent(400);
    for (int round = 0; round < 60; ++round) {
        Snapshot snapshot;
        maker.make({*match.arena().roster.all()[0], {}, Tick{0}, sent}, snapshot);
        CHECK(snapshot.crowded);
        REQUIRE(snapshot.entities.size() == max_entities);
        for (const Entity& entity : snapshot.entities) {
            ++times_sent[entity.id];
        }
    }
    CHECK(times_sent[1] >= 58);
    CHECK(times_sent[399] < 10);
    CHECK(*std::min_element(times_sent.begin() + 1, times_sent.end()) >= 4);
}
