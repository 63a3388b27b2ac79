#include "common/world/grid_reader.hpp"

#include "common/world/chunk.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/standard_tiles.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>
#include <bitset>
#include <limits>

namespace raywire {
namespace {

/// What the numbers in `content` mean. A number that `tiles` skips is a copy of the ground.
struct Palette {
    std::vector<Tile> tiles;
    std::bitset<map_limits::tiles> defined;
};

void read_floor_and_ceiling(const yaml::Fields& fields, ArtNames& art, Tile& tile) {
    fields.warn_of_blanks();
    if (const auto floor = fields.find("floor")) {
        tile.floor = art.surface(*floor);
    }
    if (const auto ceiling = fields.find("ceil", "ceiling")) {
        const bool is_sky = ceiling->means("sky") && !art.declared(*ceiling);
        tile.ceiling = is_sky ? std::nullopt : std::optional(art.surface(*ceiling));
    }
}

Lock read_lock(const yaml::Value& value, const ArtNames& art) {
    return read_kind<Lock>(value, lock_names, art.unknown()).value_or(Lock::none);
}

Tile read_tile(const yaml::Value& value, Tile tile, ArtNames& art) {
    const yaml::Fields fields = value.fields({"wall", "storeys", "door", "height", "see_through",
                                              "floor", "ceil", "ceiling", "lining", "lock"});
    read_floor_and_ceiling(fields, art, tile);

    const auto door = fields.find("door");
    const auto wall = fields.find("wall");
    const auto storeys = fields.find("storeys");
    if (wall && storeys) {
        storeys->fail("a tile has either one `wall` or a list of `storeys`; remove one of them");
    }
    if (door) {
        tile.storeys.push_back(art.surface(*door));
    }
    if (wall) {
        tile.storeys.push_back(art.surface(*wall));
    }
    if (storeys) {
        const auto surfaces = storeys->items(map_limits::wall_height - tile.storeys.size());
        if (surfaces.empty()) {
            storeys->expected("a list of at least one texture or colour");
        }
        for (const yaml::Value& surface : surfaces) {
            tile.storeys.push_back(art.surface(surface));
        }
    }

    if (const auto lining = fields.find("lining")) {
        if (!tile.ceiling) {
            lining->fail("a `lining` is for the walls of a room, so its tile needs a `ceil`");
        }
        tile.lining = art.surface(*lining);
    }
    if (const auto lock = fields.find("lock")) {
        if (!door) {
            lock->fail("a `lock` needs a `door` in the same tile");
        }
        tile.lock = read_lock(*lock, art);
    }
    if (tile.storeys.empty()) {
        if (fields.find("height") || fields.find("see_through")) {
            value.fail(
                "`height` and `see_through` need a `wall`, `storeys` or a `door` in the same tile");
        }
        return tile;
    }
    tile.kind = door ? TileKind::door : TileKind::wall;
    tile.height = fields.number_or("height", static_cast<float>(tile.storeys.size()),
                                   door ? 1 : 0.01F, map_limits::wall_height);
    tile.see_through = fields.boolean_or("see_through", false);
    return tile;
}

Palette read_palette(const yaml::Fields& file, const yaml::Fields& map, ArtNames& art) {
    Tile ground;
    if (file.find("sky") || file.find("day") || file.find("weather")) {
        ground.ceiling.reset();
    }
    read_floor_and_ceiling(map, art, ground);
    Palette palette{standard_tiles(ground)};

    // By number, so that the order of the lines does not change the textures' ids.
    std::map<std::size_t, yaml::Value> definitions;
    if (const auto table = file.find("tiles")) {
        for (const auto& [key, value] : table->entries()) {
            if (!definitions.emplace(key.integer(1, map_limits::tiles - 1), value).second) {
                key.fail(
                    fmt::format("tile {} is defined twice; remove one of them", key.spelling()));
            }
        }
    }
    for (std::size_t number = 0; number < palette.tiles.size(); ++number) {
        palette.defined.set(number);
    }
    for (const auto& [number, value] : definitions) {
        palette.tiles.resize(std::max(palette.tiles.size(), number + 1), ground);
        palette.tiles[number] = read_tile(value, ground, art);
        palette.defined.set(number);
        if (number == 1 &&
            (palette.tiles[1].kind != TileKind::wall || palette.tiles[1].see_through)) {
            value.fail(
                "tile 1 also surrounds the map, so it must be a wall that is not see-through");
        }
    }
    return palette;
}

std::vector<TileId> read_cells(const yaml::Fields& map, Cell size, const Palette& palette) {
    const auto spelled = map.find("content", "contents");
    const yaml::Value content = spelled ? *spelled : map.at("content");
    const auto rows = content.items(map_limits::side);
    if (std::ssize(rows) != size.x) {
        map.at("width").fail(fmt::format("`width` is {}, but {} has {} rows (`width` counts the "
                                         "rows, and `height` the entries of each)",
                                         size.x, content.name(), rows.size()));
    }
    const auto length = [](const yaml::Value& row) {
        return std::ssize(row.items(map_limits::side));
    };
    if (length(rows[0]) != size.y && rows.size() > 1 &&
        std::ranges::all_of(
            rows, [&](const yaml::Value& row) { return length(row) == length(rows[0]); })) {
        map.at("height").fail(
            fmt::format("`height` is {}, but every row has {} entries", size.y, length(rows[0])));
    }

    std::vector<TileId> cells;
    cells.reserve(size.x * size.y);
    for (int x = 0; x < size.x; ++x) {
        const auto entries = rows[x].items(map_limits::side);
        if (std::ssize(entries) != size.y) {
            rows[x].fail(fmt::format("the row for x = {} has {} entries, but `height` is {}", x,
                                     entries.size(), size.y));
        }
        for (const yaml::Value& entry : entries) {
            const int number = entry.integer(0, map_limits::tiles - 1);
            if (!palette.defined[number]) {
                entry.fail(fmt::format("the cell at [{}, {}] is {}, but texture {} does not exist; "
                                       "use 0 to {}, or define {} under `tiles`",
                                       x, cells.size() % size.y, number, number - 1,
                                       numbered_textures().size(), number));
            }
            cells.push_back(static_cast<TileId>(number));
        }
    }
    return cells;
}

/// A grid whose lists of doors and exits are still to be painted into it.
struct DraftGrid {
    Cell size{};
    std::vector<TileId> cells;
    std::vector<Tile> tiles;

    /// The cell under the `x` and `y` of `entry`, which is a `what`.
    TileId& cell_of(const yaml::Value& entry, const yaml::Fields& fields, std::string_view what) {
        const Cell cell(glm::floor(read_xy(fields)));
        if (cell.x < 0 || cell.y < 0 || cell.x >= size.x || cell.y >= size.y) {
            entry.fail(fmt::format("the {} at [{}, {}] is outside the {}x{} map", what, cell.x,
                                   cell.y, size.x, size.y));
        }
        return cells[cell.x * size.y + cell.y];
    }

    /// The number of `tile`, which is added if need be.
    TileId number_of(const Tile& tile, const yaml::Value& entry, std::string_view what) {
        const auto number =
            static_cast<std::size_t>(std::ranges::find(tiles, tile) - tiles.begin());
        if (number == map_limits::tiles) {
            entry.fail(fmt::format("this {} needs a tile number, and none is left below {}; use "
                                   "lower numbers in `tiles`",
                                   what, map_limits::tiles));
        }
        if (number == tiles.size()) {
            tiles.push_back(tile);
        }
        return static_cast<TileId>(number);
    }
};

/// Keeps the floor, and the wall above.
Tile with_lowest_storey(Tile tile, const Surface& surface) {
    if (tile.storeys.size() == 1 && tile.height > 1) {
        tile.storeys.push_back(tile.storeys[0]);
    }
    tile.storeys.resize(std::max<std::size_t>(tile.storeys.size(), 1));
    tile.storeys[0] = surface;
    tile.height = std::max(tile.height, 1.0F);
    tile.see_through = false;
    return tile;
}

void place_doors(const yaml::Value& doors, DraftGrid& grid, ArtNames& art) {
    for (const yaml::Value& entry : doors.items(map_limits::doors)) {
        const yaml::Fields fields = entry.fields({"x", "y", "texture", "lock"});
        TileId& id = grid.cell_of(entry, fields, "door");
        const auto key = fields.find("lock");
        const Lock lock = key ? read_lock(*key, art) : Lock::none;
        const std::string usual =
            lock == Lock::none ? "door" : fmt::format("{}-door", name_of(lock));
        const auto texture = fields.find("texture");
        Tile door = with_lowest_storey(grid.tiles[static_cast<std::size_t>(id)],
                                       texture ? art.surface(*texture)
                                               : art.built_in_texture(usual, entry));
        door.kind = TileKind::door;
        door.lock = lock;
        id = grid.number_of(door, entry, "door");
    }
}

void place_exits(const yaml::Value& exits, DraftGrid& grid, ArtNames& art) {
    for (const yaml::Value& entry : exits.items(map_limits::exits)) {
        const yaml::Fields fields = entry.fields({"x", "y", "texture", "secret"});
        TileId& id = grid.cell_of(entry, fields, "exit");
        const Tile& wall = grid.tiles[static_cast<std::size_t>(id)];
        if (wall.kind != TileKind::wall) {
            entry.fail("this exit is not in a wall; give the cell of the wall that is pushed (x is "
                       "the row, from 0)");
        }
        const auto texture = fields.find("texture");
        const Surface sign = texture ? art.surface(*texture) : art.built_in_texture("exit", entry);
        if (wall.storeys.front() != sign) {
            id = grid.number_of(with_lowest_storey(wall, sign), entry, "exit");
        }
    }
}

} // namespace

Grid read_grid(const yaml::Fields& file, ArtNames& art) {
    const yaml::Value section = file.at("map");
    const yaml::Fields map =
        section.fields({"width", "height", "content", "contents", "floor", "ceil", "ceiling"});
    const Cell size{map.at("width").integer(1, map_limits::side),
                    map.at("height").integer(1, map_limits::side)};
    Palette palette = read_palette(file, map, art);
    DraftGrid draft{size, read_cells(map, size, palette), std::move(palette.tiles)};
    if (const auto doors = file.find("doors")) {
        place_doors(*doors, draft, art);
    }
    if (const auto exits = file.find("exits")) {
        place_exits(*exits, draft, art);
    }
    Grid grid(size, std::move(draft.cells), std::move(draft.tiles));
    if (grid.doors().size() > map_limits::doors) {
        section.fail(fmt::format("the map has {} doors, and the limit is {}", grid.doors().size(),
                                 map_limits::doors));
    }
    return grid;
}

Grid read_swatch(const yaml::Fields& file, ArtNames& art) {
    const yaml::Fields ground = file.at("palette").fields({"floor", "ceil"});
    return swatch_of(read_palette(file, ground, art).tiles);
}

} // namespace raywire
