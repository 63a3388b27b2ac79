#include "asset_loader/map_art.hpp"
#include "asset_loader/map_loader.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace raywire {
namespace {

/// The cells that can be walked to from the start. A solid sprite counts as filling its cell.
class Reach {
public:
    explicit Reach(const Map& map) {
        std::set<Key> blocked;
        for (const Sprite& sprite : map.sprites) {
            if (sprite.solid) {
                blocked.insert(key(Cell(sprite.position)));
            }
        }
        std::vector<Cell> frontier{Cell(map.initial.position)};
        while (!frontier.empty()) {
            const Cell cell = frontier.back();
            frontier.pop_back();
            if (map.grid.tile(cell).kind != TileKind::wall && !blocked.contains(key(cell)) &&
                reached_.insert(key(cell)).second) {
                for (const Cell step : {Cell{1, 0}, Cell{-1, 0}, Cell{0, 1}, Cell{0, -1}}) {
                    frontier.push_back(cell + step);
                }
            }
        }
    }

    bool includes(glm::vec2 position) const { return reached_.contains(key(Cell(position))); }

private:
    using Key = std::pair<int, int>;
    static Key key(Cell cell) { return {cell.x, cell.y}; }

    std::set<Key> reached_;
};

TEST_CASE("every bundled map loads with its art and without a warning") {
    const std::string name = GENERATE(from_range(bundled_maps()));
    CAPTURE(name);
    const LoadedMap loaded = load_map(name);
    CAPTURE(loaded.warnings);
    CHECK(loaded.warnings.empty());
    CHECK(decode_art(loaded.bundle).textures.size() == loaded.bundle.map.textures.size());
}

/// tests/endless and tests/coop check the others.
std::vector<std::string> finite_maps() {
    std::vector<std::string> names = bundled_maps();
    std::erase(names, "endless");
    std::erase(names, "campaign");
    return names;
}

TEST_CASE("every spawn and pickup of a bundled map can be walked to") {
    const std::string name = GENERATE(from_range(finite_maps()));
    const Map map = load_map(name).bundle.map;
    const Reach reach(map);
    for (const Spawn& spawn : map.spawns) {
        CAPTURE(name, spawn.position.x, spawn.position.y);
        CHECK(reach.includes(spawn.position));
    }
    for (const Pickup& pickup : map.pickups) {
        CAPTURE(name, pickup.position.x, pickup.position.y);
        CHECK(reach.includes(pickup.position));
    }
}

TEST_CASE("every door of a bundled map stands between two walls and leads somewhere") {
    const std::string name = GENERATE(from_range(finite_maps()));
    const Grid grid = load_map(name).bundle.map.grid;
    for (const Door& door : grid.doors()) {
        CAPTURE(name, door.cell.x, door.cell.y);
        const Cell through = door.passage == Axis::x ? Cell{1, 0} : Cell{0, 1};
        const Cell beside{through.y, through.x};
        for (const int side : {-1, 1}) {
            CHECK(grid.tile(door.cell + side * beside).kind == TileKind::wall);
            CHECK(grid.tile(door.cell + side * through).kind == TileKind::open);
        }
    }
}

TEST_CASE("a designed map has a spawn for each of its players and every kind of pickup") {
    const auto [name, players] = GENERATE(table<std::string, std::size_t>({{"duel", 2},
                                                                           {"default", 4},
                                                                           {"courtyard", 4},
                                                                           {"gardens", 8},
                                                                           {"old-town", 32},
                                                                           {"twin-keeps", 16}}));
    CAPTURE(name);
    const Map map = load_map(name).bundle.map;
    CHECK(map.spawns.size() >= players);
    for (const PickupKind kind : all_pickup_kinds) {
        const bool is_for_deathmatch = !spec_of(kind).is_for_coop() && !spec_of(kind).clip;
        CHECK((std::ranges::count(map.pickups, kind, &Pickup::kind) > 0) == is_for_deathmatch);
    }
}

} // namespace
} // namespace raywire
