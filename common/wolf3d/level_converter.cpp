#include "common/wolf3d/level_converter.hpp"

#include "common/wolf3d/exits.hpp"
#include "common/wolf3d/flood_fill.hpp"
#include "common/wolf3d/palette.hpp"
#include "common/wolf3d/patrol.hpp"
#include "common/wolf3d/structures.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/standard_tiles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

namespace raywire::wolf3d {
namespace {

/// The game has no lighting, but Raywire's art is made for it. These built-in sprites give light.
constexpr std::array<std::pair<std::string_view, Colour>, 5> lamps{{
    {"green-light", {0.85F, 1, 0.85F}},
    {"chandelier", {1, 0.85F, 0.6F}},
    {"candelabra", {1, 0.8F, 0.5F}},
    {"torch", {1, 0.7F, 0.4F}},
    {"brazier", {1, 0.6F, 0.3F}},
}};

Colour colour_of(Rgba texel) {
    return Colour(texel.r, texel.g, texel.b) / 255.0F;
}

template <typename Id, typename Entry>
Id id_in(std::vector<Entry>& list, const Entry& entry) {
    const auto found = std::ranges::find(list, entry);
    const auto id = static_cast<Id>(found - list.begin());
    if (found == list.end()) {
        list.push_back(entry);
    }
    return id;
}

/// A map that is being drawn from a finished floor plan.
class MapDrawing {
public:
    MapDrawing(const FloorPlan& plan, Cell start, ArtLibrary& art, Notes& notes)
        : plan_(plan), party_(plan, start), art_(art), notes_(notes) {
        const Cell facing = plan[start].holds<Start>()->facing;
        map_.spawns = {{centre(start), degrees_of(facing)}};
        map_.initial = {centre(start), facing, glm::vec2(facing.y, -facing.x) * (2.0F / 3)};
    }

    Map draw(Rgba ceiling) && {
        Tile ground{.floor = colour_of(floor_colour()), .ceiling = colour_of(ceiling)};
        if (!art_.is_original()) {
            ground.floor = texture({.name = "flagstones"});
            ground.ceiling = texture({.name = "beams"});
            map_.ambient = Colour(0.72F);
        }
        draw_grid(ground);
        note_turned_doors();
        for (const Cell cell : plan_.cells_with<Object>()) {
            add_object(cell, *plan_[cell].holds<Object>());
        }
        for (const Cell cell : plan_.cells_with<Item>()) {
            add_item(cell, *plan_[cell].holds<Item>());
        }
        for (const Cell cell : plan_.cells_with<Foe>()) {
            add_foe(cell, *plan_[cell].holds<Foe>());
        }
        return std::move(map_);
    }

private:
    TextureId texture(const Asset& image) { return id_in<TextureId>(map_.textures, {image}); }

    bool has_room(std::size_t count, std::size_t limit, std::string_view what) {
        if (count >= limit) {
            ++notes_.left_out[fmt::format("{} past a level's limit of {}", what, limit)];
        }
        return count < limit;
    }

    void note_counterpart(std::string_view theirs, std::string_view ours) {
        if (theirs != ours) {
            ++notes_.approximated[fmt::format("{}, as {}", theirs, ours)];
        }
    }

    /// There are too few codes to pass the limits of tiles, textures and files.
    void draw_grid(const Tile& ground) {
        std::vector<Tile> tiles = standard_tiles(ground);
        std::vector<TileId> cells;
        std::size_t doors = 0;
        plan_.whole().for_each([&](Cell cell) {
            const Square& square = plan_[cell];
            const bool is_door = square.kind == Square::Kind::door;
            const bool is_open = square.kind == Square::Kind::floor ||
                                 (is_door && !has_room(doors++, map_limits::doors, "door"));
            Tile tile = ground;
            if (!is_open) {
                tile.kind = is_door ? TileKind::door : TileKind::wall;
                tile.storeys = {texture(art_.asset_for(square.picture, notes_))};
                tile.lock = square.lock;
            }
            cells.push_back(id_in<TileId>(tiles, tile));
            if (square.kind == Square::Kind::push_wall &&
                has_room(map_.secrets.size(), map_limits::secrets, "push wall")) {
                map_.secrets.push_back(cell);
            }
            if (square.is_exit() && has_room(map_.exits.size(), map_limits::exits, "exit")) {
                map_.exits.push_back({cell, square.kind == Square::Kind::secret_exit});
            }
        });
        map_.grid = Grid(plan_.whole().size(), std::move(cells), std::move(tiles));
    }

    void note_turned_doors() {
        for (const Door& door : map_.grid.doors()) {
            if (const auto theirs = door_of(plan_[door.cell].structure);
                theirs && theirs->passage != door.passage) {
                ++notes_.approximated["door that is not between two walls, turned"];
            }
        }
    }

    void add_object(Cell cell, const Object& object) {
        const Asset image = art_.asset_for(object.picture, notes_);
        if (image.name.empty()) {
            ++notes_.left_out[std::string(object.name)];
            return;
        }
        if (image.origin == Asset::Origin::built_in) {
            note_counterpart(object.name, image.name);
        }
        map_.sprites.push_back(
            {.position = centre(cell), .texture = texture(image), .solid = object.solid});
        for (const auto& [name, colour] : lamps) {
            if (!art_.is_original() && image.name == name) {
                map_.lights.push_back({{centre(cell), 0.7F}, colour, 4.5F, 0.55F});
            }
        }
    }

    void add_item(Cell cell, const Item& item) {
        if (has_room(map_.pickups.size(), map_limits::pickups, "pickup")) {
            note_counterpart(item.name, item_of(item.kind).name);
            map_.pickups.push_back({centre(cell), item.kind});
        }
    }

    void add_foe(Cell cell, const Foe& foe) {
        if (!foe.kind) {
            ++notes_.left_out[std::string(foe.name)];
            return;
        }
        if (map_.exits.empty() && !party_.reaches(cell)) {
            ++notes_.left_out["enemy out of reach, in a level that ends with its last enemy"];
            return;
        }
        if (!has_room(map_.enemies.size(), map_limits::enemies, "enemy")) {
            return;
        }
        note_counterpart(foe.name, spec_of(*foe.kind).name);
        // A boss waits in silence, and looks the way that the party will come.
        const Cell facing = foe.facing.value_or(party_.way_back(cell).value_or(steps[0]));
        EnemySpawn enemy{.position = centre(cell),
                         .degrees = degrees_of(facing),
                         .kind = *foe.kind,
                         .difficulty = foe.difficulty,
                         .deaf = !foe.facing || plan_[cell].structure == ambush_floor,
                         .drops = foe.drops};
        if (foe.patrols) {
            for (const Cell corner : patrol_route(plan_, cell, facing)) {
                enemy.patrol.push_back(centre(corner));
            }
        }
        map_.enemies.push_back(std::move(enemy));
    }

    const FloorPlan& plan_;
    FloodFill party_;
    ArtLibrary& art_;
    Notes& notes_;
    Map map_{.textures = numbered_textures()};
};

Music music_for(const Map& map, int number) {
    constexpr std::array in_turn = {Music::castle, Music::garden, Music::battle};
    const bool has_boss = std::ranges::any_of(
        map.enemies, [](const EnemySpawn& enemy) { return spec_of(enemy.kind).is_boss; });
    return has_boss ? Music::night : in_turn.at((number - 1) % in_turn.size());
}

/// For the endings that differ from the game's.
std::string briefing_for(const FloorPlan& plan, const Map& map) {
    if (map.exits.empty()) {
        return "There is no way out while an enemy lives.";
    }
    const bool boss_has_key = std::ranges::any_of(plan.cells_with<Foe>(), [&plan](Cell cell) {
        return plan[cell].holds<Foe>()->ends_level && key_in(plan[cell]) != Lock::none;
    });
    return boss_has_key ? "The boss carries a key. The exit is behind its door, close by." : "";
}

} // namespace

std::optional<Map> convert_level(const SourceLevel& level, Edition edition, ArtLibrary& art,
                                 Notes& notes) {
    const auto remark = [&](std::string_view what) {
        notes.remarks.push_back(fmt::format("level {} {}", level.number, what));
    };
    // What is in a level that is left out should not be counted.
    Notes with_level = notes;
    FloorPlan plan(level, edition, with_level);
    const std::vector<Cell> starts = plan.cells_with<Start>();
    if (starts.empty()) {
        remark("is left out, since it has no start");
        return std::nullopt;
    }
    // As in the game, the last one counts.
    place_exits(plan, starts.back(), with_level);
    Map map = MapDrawing(plan, starts.back(), art, with_level)
                  .draw(ceiling_colour(level.number, edition));
    if (!map.is_for_coop()) {
        remark("is left out, since neither an exit nor an enemy can be reached");
        return std::nullopt;
    }
    notes = std::move(with_level);
    if (map.exits.empty()) {
        remark("has no exit that can be reached, so it ends with its last enemy");
    }
    map.title = level.name.empty() ? fmt::format("Level {}", level.number) : level.name;
    map.briefing = briefing_for(plan, map);
    map.music = music_for(map, level.number);
    return map;
}

} // namespace raywire::wolf3d
