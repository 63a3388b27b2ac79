#include "client/render/features.hpp"

#include <algorithm>

namespace raywire {
namespace {

std::vector<TileId> tiles_in_use(const Grid& grid) {
    std::vector<bool> used(grid.tiles().size());
    for (Cell cell{-1, 0}; cell.x < grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < grid.size().y; ++cell.y) {
            used[static_cast<std::size_t>(grid.tile_id(cell))] = true;
        }
    }
    std::vector<TileId> tiles;
    for (std::size_t id = 0; id < used.size(); ++id) {
        if (used[id]) {
            tiles.push_back(static_cast<TileId>(id));
        }
    }
    return tiles;
}

bool is_colour(const Surface& surface) {
    return std::holds_alternative<Colour>(surface);
}

} // namespace

bool is_opaque_wall(const Tile& tile) {
    return tile.kind == TileKind::wall && !tile.see_through;
}

Features::Features(const Map& map, const Omissions& omissions)
    : tiles(tiles_in_use(map.grid)),
      flat_colours(std::ranges::any_of(map.meshes, is_colour, &Mesh::surface)),
      meshes(!map.meshes.empty()),
      model_materials(std::ranges::any_of(map.meshes, &Mesh::materials)), fog(map.fog.has_value()),
      haze(map.endless.has_value()), lit(map.lit() && !omissions.lighting),
      sun(map.day && !omissions.lighting) {
    const Tile& ground = map.grid.tiles().front();
    bool uneven = false;
    for (const TileId id : tiles) {
        const Tile& tile = map.grid.tiles()[static_cast<std::size_t>(id)];
        flat_colours |= tile.lining && is_colour(*tile.lining);
        if (tile.kind != TileKind::open) {
            doors |= tile.kind == TileKind::door;
            meshes |= tile.kind == TileKind::wall && tile.see_through;
            uneven |= tile.height != 1;
            tallest = std::max(tallest, tile.height);
            flat_colours |= std::ranges::any_of(tile.storeys, is_colour);
        }
        if (!is_opaque_wall(tile)) {
            open_sky |= !tile.ceiling;
            varied_floors |= tile.floor != ground.floor || tile.ceiling != ground.ceiling;
            flat_colours |= is_colour(tile.floor) || (tile.ceiling && is_colour(*tile.ceiling));
        }
    }
    flat_colours |= model_materials;
    secrets = !map.secrets.empty();
    doors |= secrets;
    open_sky &= !omissions.spans;
    meshes &= !omissions.meshes;
    snow = open_sky && !omissions.snow;
    spans = (uneven || open_sky || lit) && !omissions.spans;
}

Defines Features::defines() const {
    return {{"DOORS", doors},
            {"SECRETS", secrets},
            {"FLAT_COLOURS", flat_colours},
            {"VARIED_FLOORS", varied_floors},
            {"MODEL_MATERIALS", model_materials},
            {"OPEN_SKY", open_sky},
            {"FOG", fog},
            {"HAZE", haze},
            {"LIT", lit},
            {"SUN", sun},
            {"SPANS", spans}};
}

} // namespace raywire
