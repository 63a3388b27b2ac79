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
        tile.ceiling = ceiling->is("sky") ? std::nullopt : std::optional(art.surface(*ceiling));
    }
}

Tile read_tile(const yaml::Value& value, Tile tile, ArtNames& art) {
    const yaml::Fields fields = value.fields(
        {"wall", "storeys", "door", "height", "see_through", "floor", "ceil", "ceiling", "lining"});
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

/// Each entry of `doors` turns a cell into a door, and keeps its floor and the wall above.
void place_doors(const yaml::Value& doors, Cell size, std::vector<TileId>& cells,
                 std::vector<Tile>& tiles, ArtNames& art) {
    for (const yaml::Value& entry : doors.items(map_limits::doors)) {
        const yaml::Fields fields = entry.fields({"x", "y", "texture"});
        const Cell cell(glm::floor(read_xy(fields)));
        if (cell.x < 0 || cell.y < 0 || cell.x >= size.x || cell.y >= size.y) {
            entry.fail(fmt::format("the door at [{}, {}] is outside the {}x{} map", cell.x, cell.y,
                                   size.x, size.y));
        }
        TileId& id = cells[cell.x * size.y + cell.y];
        Tile door = tiles[static_cast<std::size_t>(id)];
        if (door.storeys.size() == 1 && door.height > 1) {
            door.storeys.push_back(door.storeys[0]);
        }
        const auto texture = fields.find("texture");
        door.storeys.resize(std::max<std::size_t>(door.storeys.size(), 1));
        door.storeys[0] = texture ? art.surface(*texture) : art.built_in_texture("door", entry);
        door.kind = TileKind::door;
        door.height = std::max(door.height, 1.0F);
        door.see_through = false;

        const auto number =
            static_cast<std::size_t>(std::ranges::find(tiles, door) - tiles.begin());
        if (number == map_limits::tiles) {
            entry.fail(fmt::format("this door needs a tile number, and none is left below {}; use "
                                   "lower numbers in `tiles`",
                                   map_limits::tiles));
        }
        if (number == tiles.size()) {
            tiles.push_back(door);
        }
        id = static_cast<TileId>(number);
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
    std::vector<TileId> cells = read_cells(map, size, palette);
    if (const auto doors = file.find("doors")) {
        place_doors(*doors, size, cells, palette.tiles, art);
    }
    Grid grid(size, std::move(cells), std::move(palette.tiles));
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
