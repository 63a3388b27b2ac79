#include "common/tiled/cell_writer.hpp"

#include "common/tiled/property_values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace raywire::tiled {
namespace {

/// Whether an earlier tile is just the same, so that only its number tells it apart.
bool is_twin(const Grid& grid, TileId id) {
    const auto own = grid.tiles().begin() + static_cast<int>(id);
    return std::find(grid.tiles().begin(), own, *own) != own;
}

bool is_plain_wall(const Tile& tile) {
    return tile.kind == TileKind::wall && tile.storeys.size() == 1 && tile.height == 1 &&
           !tile.see_through;
}

/// What is left where a door object is dragged away.
Tile without_door(Tile tile) {
    tile.lock = Lock::none;
    tile.kind = tile.storeys.size() > 1 ? TileKind::wall : TileKind::open;
    tile.storeys.front() = tile.storeys.at(tile.kind == TileKind::wall ? 1 : 0);
    return tile;
}

/// The same for an exit: the wall goes on as it does beside it.
Tile without_exit(const Map& map, Cell cell) {
    Tile tile = map.grid.tile(cell);
    for (const Cell step : axis_steps) {
        if (const Tile& beside = map.grid.tile(cell + step);
            map.grid.contains(cell + step) && is_plain_wall(tile) && is_plain_wall(beside)) {
            tile.storeys = beside.storeys;
        }
    }
    return tile;
}

class CellWriter {
public:
    /// The floor, the wall and the ceiling.
    using Gids = std::array<Gid, 3>;

    CellWriter(const Map& map, const SurfaceNames& names, Brushes& brushes)
        : map_(map), names_(names), brushes_(brushes) {}

    Gids gids_at(Cell cell) {
        const Grid& grid = map_.grid;
        const TileId id = grid.tile_id(cell);
        const auto [known, is_new] = by_number_.try_emplace(id);
        if (is_new) {
            const Tile& tile = grid.tile(cell);
            const bool has_object = tile.kind == TileKind::door && is_door_object(grid, cell);
            known->second = gids_of(has_object ? without_door(tile) : tile,
                                    is_twin(grid, id) ? std::optional(id) : std::nullopt);
        }
        return known->second;
    }

    Gids gids_under(const Exit& exit) {
        return is_twin(map_.grid, map_.grid.tile_id(exit.cell))
                   ? gids_at(exit.cell)
                   : gids_of(without_exit(map_, exit.cell), std::nullopt);
    }

private:
    Gid gid_of(const Brush& brush) {
        const TileRef tile = brushes_.tile_for(brush);
        return first_gids_of(brushes_.tilesets())[tile.tileset] + tile.id;
    }

    Gids gids_of(const Tile& tile, std::optional<TileId> number) {
        const bool is_open = tile.kind == TileKind::open;
        Brush floor = names_.brush("floor", Look::Kind::floor, tile.floor);
        Brush wall = is_open ? Brush{} : wall_brush(tile);
        if (number) {
            (is_open ? floor : wall).properties["number"] =
                property_of(static_cast<float>(*number));
        }
        const bool has_usual_ceiling = tile.ceiling == map_.grid.tiles()[0].ceiling && !tile.lining;
        return {gid_of(floor), is_open ? 0 : gid_of(wall),
                has_usual_ceiling ? 0 : gid_of(ceiling_brush(tile))};
    }

    Brush wall_brush(const Tile& tile) const {
        const bool is_door = tile.kind == TileKind::door;
        Brush brush =
            names_.brush("wall", is_door ? Look::Kind::door : Look::Kind::wall, tile.storeys[0]);
        Properties& properties = brush.properties;
        if (is_door) {
            properties["door"] = properties["texture"];
        }
        if (tile.storeys.size() > 1) {
            std::vector<std::string> storeys;
            for (const Surface& storey : std::span(tile.storeys).subspan(is_door ? 1 : 0)) {
                storeys.push_back(yaml_of("texture", names_.property(storey).value));
            }
            properties["storeys"] = {fmt::format("[{}]", fmt::join(storeys, ", "))};
        }
        if (is_door || tile.storeys.size() > 1) {
            properties.erase("texture");
        }
        if (tile.height != static_cast<float>(tile.storeys.size())) {
            properties["height"] = property_of(tile.height);
        }
        if (tile.see_through) {
            properties["see_through"] = {"true", Property::Type::boolean};
        }
        if (tile.lock != Lock::none) {
            properties["lock"] = {std::string(name_of(tile.lock))};
        }
        return brush;
    }

    Brush ceiling_brush(const Tile& tile) const {
        if (!tile.ceiling) {
            return {"ceiling", {{"texture", {"sky"}}}, {Look::Kind::sky}};
        }
        Brush brush =
            names_.brush(tile.lining ? "ceiling" : "floor", Look::Kind::floor, *tile.ceiling);
        if (tile.lining) {
            brush.properties["lining"] = names_.property(*tile.lining);
        }
        return brush;
    }

    const Map& map_;
    const SurfaceNames& names_;
    Brushes& brushes_;
    std::map<TileId, Gids> by_number_;
};

} // namespace

bool is_door_object(const Grid& grid, Cell cell) {
    const Tile& door = grid.tile(cell);
    return !door.see_through && (door.storeys.size() > 1 || door.height == 1) &&
           !is_twin(grid, grid.tile_id(cell));
}

std::vector<Layer> tile_layers(const Map& map, const SurfaceNames& names, Brushes& brushes) {
    const Cell size = map.grid.size();
    const Chunk blank{.size = {size.y, size.x}, .gids = std::vector<Gid>(size.x * size.y)};
    std::vector<Layer> layers = {{.name = "floor", .chunks = {blank}},
                                 {.name = "walls", .chunks = {blank}},
                                 {.name = "ceiling", .visible = false, .chunks = {blank}}};
    const auto paint = [&](Cell cell, const CellWriter::Gids& gids) {
        for (std::size_t layer = 0; layer < gids.size(); ++layer) {
            layers[layer].chunks.front().gids[cell.x * size.y + cell.y] = gids[layer];
        }
    };
    CellWriter writer(map, names, brushes);
    for (Cell cell{0, 0}; cell.x < size.x; ++cell.x) {
        for (cell.y = 0; cell.y < size.y; ++cell.y) {
            paint(cell, writer.gids_at(cell));
        }
    }
    for (const Exit& exit : map.exits) {
        paint(exit.cell, writer.gids_under(exit));
    }
    return layers;
}

} // namespace raywire::tiled
