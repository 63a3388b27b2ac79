#include "client/render/cell_table.hpp"

#include "client/render/features.hpp"
#include "client/render/surface_word.hpp"
#include "common/world/map_limits.hpp"
#include "shaders/common/shared.h"

#include <algorithm>
#include <cmath>

namespace raywire {
namespace {

static_assert(map_limits::wall_height <= STOREYS_PER_TILE);
static_assert(map_limits::wall_height * SHAPE_HEIGHT_UNITS < 1 << SHAPE_TILE_SHIFT);
static_assert(map_limits::tiles <= SHAPE_TILE_MASK);

/// In the plane that starts at `first_row`.
glm::ivec2 texel_of(Cell cell, int first_row) {
    return {cell.y + 1, first_row + cell.x + 1};
}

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

/// A door, with the floor and the ceiling of a cell that it leads to: the roofed one, for choice.
CellTable::Secret secret_at(const Map& map, Cell cell, const CellWords& shut) {
    const bool passage_y = map.secret_passage(cell) == Axis::y;
    const Cell step = passage_y ? Cell{0, 1} : Cell{1, 0};
    const Tile& ahead = map.grid.tile(cell + step);
    const Tile& beyond =
        ahead.kind == TileKind::open && ahead.ceiling ? ahead : map.grid.tile(cell - step);
    Tile door = map.grid.tile(cell);
    door.kind = TileKind::door;
    door.floor = beyond.floor;
    door.ceiling = beyond.ceiling;
    door.lining.reset();
    const CellWords pushed =
        words_for(door, static_cast<std::uint32_t>(map.grid.tile_id(cell)), door.storeys.front());
    return {cell,
            {shut.shape, shut.floor, shut.ceiling},
            {pushed.shape | SHAPE_SECRET | (passage_y ? SHAPE_PASSAGE_Y : 0), pushed.floor,
             pushed.ceiling}};
}

} // namespace

CellTable::CellTable(const Map& map, const Surface& jamb)
    : grid_size_(map.grid.size()), jamb_tile_(static_cast<std::uint32_t>(map.grid.tiles().size())),
      size_(std::max(grid_size_.y + 2, STOREYS_PER_TILE), 3 * plane_rows() + 2 * jamb_tile_ + 1),
      words_(static_cast<std::size_t>(size_.x) * size_.y) {
    const Grid& grid = map.grid;
    const auto storeys_of = [this](std::uint32_t tile) {
        return std::span(&word_at({0, 3 * plane_rows() + tile}), STOREYS_PER_TILE);
    };
    std::vector<CellWords> tile_words;
    for (const Tile& tile : grid.tiles()) {
        const auto id = static_cast<std::uint32_t>(tile_words.size());
        tile_words.push_back(words_for(tile, id, jamb));
        for (int storey = 0; storey < STOREYS_PER_TILE && !tile.storeys.empty(); ++storey) {
            storeys_of(id)[storey] = surface_word(storey_surface(tile, storey));
        }
        std::ranges::fill(storeys_of(jamb_tile_ + 1 + id),
                          surface_word(tile.lining.value_or(jamb)));
    }
    std::ranges::fill(storeys_of(jamb_tile_), surface_word(jamb));

    for (Cell cell{-1, -1}; cell.x <= grid_size_.x; ++cell.x) {
        for (cell.y = -1; cell.y <= grid_size_.y; ++cell.y) {
            const CellWords& words = tile_words[static_cast<std::size_t>(grid.tile_id(cell))];
            word_at(texel_of(cell, 0)) = words.shape;
            word_at(texel_of(cell, plane_rows())) = words.floor;
            word_at(texel_of(cell, 2 * plane_rows())) = words.ceiling;
        }
    }
    for (const Door& door : grid.doors()) {
        word_at(texel_of(door.cell, 0)) |= door.passage == Axis::y ? SHAPE_PASSAGE_Y : 0;
    }

    for (const Cell cell : map.secrets) {
        secrets_.push_back(
            secret_at(map, cell, tile_words[static_cast<std::size_t>(grid.tile_id(cell))]));
    }
}

CellTexture::CellTexture(const CellTable& table)
    : texture_(GL_R32UI, table.size()), plane_rows_(table.plane_rows()), secrets_(table.secrets()) {
    texture_.fill(GL_RED_INTEGER, GL_UNSIGNED_INT, table.words().data());
    pushed_.reserve(secrets_.size());
}

void CellTexture::show_secrets(std::span<const DoorOpening> doors) {
    std::erase_if(pushed_, [&](const CellTable::Secret* secret) {
        const bool is_shut =
            std::ranges::find(doors, secret->cell, &DoorOpening::cell) == doors.end();
        if (is_shut) {
            write(secret->cell, secret->shut);
        }
        return is_shut;
    });
    for (const DoorOpening& door : doors) {
        const auto secret =
            std::ranges::lower_bound(secrets_, door.cell, comes_before, &CellTable::Secret::cell);
        if (secret != secrets_.end() && secret->cell == door.cell &&
            std::ranges::count(pushed_, &*secret) == 0) {
            pushed_.push_back(&*secret);
            write(secret->cell, secret->pushed);
        }
    }
}

void CellTexture::bind() const {
    texture_.bind_image(IMAGE_CELLS);
}

void CellTexture::write(Cell cell, const std::array<std::uint32_t, 3>& words) {
    int first_row = 0;
    for (const std::uint32_t& word : words) {
        texture_.fill_texel(texel_of(cell, first_row), GL_RED_INTEGER, GL_UNSIGNED_INT, &word);
        first_row += plane_rows_;
    }
}

} // namespace raywire
