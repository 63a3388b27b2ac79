#include "common/generate/dungeon_furnisher.hpp"

namespace raywire::dungeon {

std::vector<int> spaced(int side, int gap, int margin) {
    std::vector<int> places;
    if (const int reach = side - 1 - 2 * margin; reach >= 0) {
        for (int place = margin + reach % gap / 2; place < side - margin; place += gap) {
            places.push_back(place);
        }
    }
    return places;
}

std::vector<Cell> Furnisher::four_at(int u, int v) const {
    const int far_u = length - 1 - u;
    const int far_v = width - 1 - v;
    return {at(u, v), at(far_u, far_v), at(u, far_v), at(far_u, v)};
}

void Furnisher::stand(const std::vector<Cell>& cells, std::string_view sprite) const {
    for (const Cell cell : cells) {
        if (level.space.block(cell)) {
            level.builder.add_sprite(cell, sprite, true);
        }
    }
}

void Furnisher::stand_lamps(const std::vector<Cell>& cells) const {
    for (const Cell cell : cells) {
        if (floor.contains(cell) && level.space.block(cell)) {
            level.builder.add_sprite(cell, theme.lamp, true);
            level.builder.map().lights.push_back({{centre(cell), 0.7F}, theme.light, 4, 0.6F});
        }
    }
}

void Furnisher::build_walls(const std::vector<Cell>& cells, std::string_view face) const {
    Tile wall = level.builder.wall({face});
    if (level.decor[index].kind == RoomKind::courtyard) {
        wall.ceiling.reset();
    }
    for (const Cell cell : cells) {
        if (level.space.block(cell)) {
            level.builder.set(cell, level.builder.tile(wall));
        }
    }
}

void Furnisher::hang_chandelier(Cell cell) const {
    level.space.keep_clear(cell);
    level.builder.add_sprite(cell, "chandelier", false);
    level.builder.map().lights.push_back(
        {{centre(cell), 0.75F}, theme.light, width >= 9 ? 7 : 5.5F, 0.7F});
}

void Furnisher::pave(Area area) const {
    const TileId paving = level.builder.ground(theme.aisle, theme.ceiling);
    area.for_each([&](Cell cell) {
        if (level.builder.is_open(cell)) {
            level.builder.set(cell, paving);
        }
    });
}

void Furnisher::set_plinths(int gap) const {
    for (const int u : spaced(length, gap, 1)) {
        for (const Cell cell : pair_at(u, 0)) {
            const Cell facing = cell == at(u, 0) ? across : -across;
            // A lurker needs a way off its plinth.
            if (level.space.is_walkable(cell + facing) && level.space.block(cell)) {
                level.space.keep_clear(cell + facing);
                level.contents[index].plinths.push_back({cell, facing});
            }
        }
    }
}

} // namespace raywire::dungeon
