#include "client/render/cell_table.hpp"

#include "client/render/features.hpp"
#include "client/render/shaders.hpp"
#include "client/render/surface_word.hpp"
#include "common/world/map_limits.hpp"
#include "shaders/common/shared.h"

#include <algorithm>
#include <cmath>

namespace raywire {
namespace {

static_assert(map_limits::wall_height <= STOREYS_PER_TILE);
static_assert(map_limits::wall_height * SHAPE_HEIGHT_UNITS < 1 << SHAPE_TILE_SHIFT);
static_assert((2 * map_limits::tiles + 1) << SHAPE_TILE_SHIFT < SHAPE_ROOFED);

constexpr int table_width = 1 << TABLE_WIDTH_BITS;

struct CellWords {
    std::uint32_t shape = 0;
    std::uint32_t floor = 0;
    std::uint32_t ceiling = 0;
};

CellWords words_for(const Tile& tile, std::uint32_t id, const Surface& jamb) {
    const bool door = tile.kind == TileKind::door;
    // The wall above a door has an underside even where the door has no ceiling.
    const bool roofed = is_opaque_wall(tile) ? tile.ceiling && tile.height < 1
                                             : tile.ceiling || (door && tile.height > 1);
    const float height = door || is_opaque_wall(tile) ? tile.height : 0;
    const Surface& floor = is_opaque_wall(tile) && height < 1 ? tile.storeys.front() : tile.floor;
    return {static_cast<std::uint32_t>(std::ceil(height * SHAPE_HEIGHT_UNITS)) |
                id << SHAPE_TILE_SHIFT | (roofed ? SHAPE_ROOFED : 0) | (door ? SHAPE_DOOR : 0) |
                (tile.lining && roofed ? SHAPE_LINED : 0),
            surface_word(floor) | (roofed || tile.ceiling ? 0 : SURFACE_OUTDOORS),
            surface_word(tile.ceiling.value_or(jamb))};
}

} // namespace

CellTable::CellTable(const Grid& grid, const Surface& jamb)
    : grid_size_(grid.size()), jamb_tile_(static_cast<std::uint32_t>(grid.tiles().size())) {
    std::vector<std::uint32_t> table(3 * plane_size());
    std::vector<CellWords> tile_words;
    for (const Tile& tile : grid.tiles()) {
        tile_words.push_back(words_for(tile, static_cast<std::uint32_t>(tile_words.size()), jamb));
        for (int storey = 0; storey < STOREYS_PER_TILE; ++storey) {
            table.push_back(tile.storeys.empty() ? 0 : surface_word(storey_surface(tile, storey)));
        }
    }
    table.insert(table.end(), STOREYS_PER_TILE, surface_word(jamb));
    for (const Tile& tile : grid.tiles()) {
        table.insert(table.end(), STOREYS_PER_TILE, surface_word(tile.lining.value_or(jamb)));
    }

    for (Cell cell{-1, -1}; cell.x <= grid_size_.x; ++cell.x) {
        for (cell.y = -1; cell.y <= grid_size_.y; ++cell.y) {
            const CellWords& words = tile_words[static_cast<std::size_t>(grid.tile_id(cell))];
            table[index_of(cell)] = words.shape;
            table[index_of(cell) + plane_size()] = words.floor;
            table[index_of(cell) + 2 * plane_size()] = words.ceiling;
        }
    }
    for (const Door& door : grid.doors()) {
        table[index_of(door.cell)] |= door.passage == Axis::y ? SHAPE_PASSAGE_Y : 0;
    }

    table.resize(table_width * ceil_div(static_cast<int>(table.size()), table_width));
    words_ = std::move(table);
}

gl::Texture2D CellTable::texture() const {
    gl::Texture2D texture(GL_R32UI, {table_width, static_cast<int>(words_.size()) / table_width});
    texture.fill(GL_RED_INTEGER, GL_UNSIGNED_INT, words_.data());
    return texture;
}

} // namespace raywire
