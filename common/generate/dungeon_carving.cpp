#include "common/generate/dungeon_stages.hpp"

#include <algorithm>
#include <limits>

namespace raywire::dungeon {
namespace {

/// A wall or a door with `face` as its lowest storey. A courtyard's walls have a second.
Tile wall_of(MapBuilder& builder, const Decor& decor, std::string_view face) {
    Tile wall =
        decor.kind == RoomKind::courtyard ? builder.wall({face, decor.rock}) : builder.wall({face});
    wall.floor = builder.texture(decor.theme.floor);
    if (decor.kind != RoomKind::courtyard) {
        wall.ceiling = builder.texture(decor.theme.ceiling);
    }
    return wall;
}

/// Calls `visit` with each place along the walls of `floor`, and how far it is off its wall's
/// middle.
template <typename Visit>
void for_each_alcove(Area floor, Visit visit) {
    floor.for_each([&](Cell cell) {
        for (const Cell facing : steps) {
            if (!floor.contains(cell - facing)) {
                const int along = facing.x == 0 ? 0 : 1;
                visit(Alcove{cell, facing}, std::abs(cell[along] - floor.middle()[along]));
            }
        }
    });
}

void carve_room(MapBuilder& builder, const Room& room, const Decor& decor) {
    const Theme& theme = decor.theme;
    builder.fill(room.plot, builder.tile(builder.wall({decor.rock})));
    builder.fill(room.floor.inset(-1), builder.tile(wall_of(builder, decor, theme.wall)));
    builder.fill(room.floor, builder.ground(theme.floor, theme.ceiling));
    const TileId accent = builder.tile(wall_of(builder, decor, theme.accent));
    for_each_alcove(room.floor, [&](Alcove alcove, int off_middle) {
        if (decor.kind == RoomKind::crypt ? off_middle % 2 == 1 : off_middle % 4 == 2) {
            builder.set(alcove.cell - alcove.facing, accent);
        }
    });
}

void hang_door(Level& level, Cell cell, int room, Lock lock) {
    const std::string_view panel = lock == Lock::gold     ? "gold-door"
                                   : lock == Lock::silver ? "silver-door"
                                                          : "door";
    Tile door = wall_of(level.builder, level.decor[room], panel);
    door.kind = TileKind::door;
    door.lock = lock;
    level.builder.set(cell, level.builder.tile(door));
}

void carve_passage(Level& level, const Passage& passage) {
    MapBuilder& builder = level.builder;
    const Corridor& corridor = passage.corridor;
    const auto is_outdoors = [&level](int room) {
        return level.decor[room].kind == RoomKind::courtyard;
    };
    const Theme& indoors = level.decor[is_outdoors(passage.from) ? passage.to : passage.from].theme;
    for (int index = 0; index < corridor.length; ++index) {
        builder.set(corridor.at(index), builder.ground(indoors.floor, indoors.ceiling));
    }
    for (const int index : {-2, -1, corridor.length, corridor.length + 1}) {
        level.space.keep_clear(corridor.at(index));
    }

    if (passage.is_secret) {
        const Decor& host = level.decor[passage.from];
        builder.set(corridor.first, builder.tile(wall_of(builder, host, host.theme.hint)));
        builder.map().secrets.push_back(corridor.first);
        return;
    }
    // A door hides the start from every enemy, and carries a courtyard's upper storey.
    const bool needs_door = passage.lock != Lock::none || passage.from == 0 ||
                            is_outdoors(passage.from) || is_outdoors(passage.to);
    if (is_outdoors(passage.to)) {
        hang_door(level, corridor.at(corridor.length - 1), passage.to, passage.lock);
    } else if (needs_door || level.random.chance(0.85F)) {
        hang_door(level, corridor.first, passage.from, passage.lock);
    }
}

/// The middle of a bare wall, across the room from its entrance.
Alcove far_alcove(const Level& level, int room) {
    std::vector<Cell> doorways;
    for (const Passage& passage : level.plan.passages) {
        if (passage.from == room || passage.to == room) {
            doorways.push_back(
                passage.corridor.at(passage.from == room ? 0 : passage.corridor.length - 1));
        }
    }
    Alcove best;
    int highest = std::numeric_limits<int>::min();
    for_each_alcove(level.plan.rooms[room].floor, [&](Alcove alcove, int off_middle) {
        int score =
            manhattan_distance(alcove.cell, level.plan.rooms[room].entrance) - 3 * off_middle;
        for (const Cell doorway : doorways) {
            const int gap = manhattan_distance(doorway, alcove.cell - alcove.facing);
            score -= gap == 0 ? 1000 : gap <= 2 ? 20 : 0;
        }
        if (score > highest) {
            highest = score;
            best = alcove;
        }
    });
    return best;
}

/// Sets `face` in the wall behind a place that is kept for a key or an exit.
Alcove make_goal(Level& level, int room, std::string_view face) {
    const Alcove goal = far_alcove(level, room);
    level.builder.set(goal.cell - goal.facing,
                      level.builder.tile(wall_of(level.builder, level.decor[room], face)));
    level.space.occupy(goal.cell);
    level.space.keep_clear(goal.cell + goal.facing);
    level.contents[room].goal = goal;
    return goal;
}

/// Across the room from a door that is not locked, and facing it.
void place_start(Level& level) {
    const Corridor& way = std::ranges::find_if(level.plan.passages, [](const Passage& passage) {
                              return passage.from == 0 && passage.lock == Lock::none;
                          })->corridor;
    Cell start = way.at(-1);
    while (level.plan.rooms[0].floor.contains(start - 2 * way.step)) {
        start -= way.step;
        level.space.keep_clear(start);
    }
    level.builder.add_spawn(start, way.step);
    level.space.occupy(start);
    for (const Cell step : steps) {
        level.space.keep_clear(start + step);
    }
}

} // namespace

void carve(Level& level) {
    MapBuilder& builder = level.builder;
    builder.fill(builder.whole(), builder.tile(builder.wall({"grey-stone"})));
    for (int room = 0; room < level.room_count(); ++room) {
        carve_room(builder, level.plan.rooms[room], level.decor[room]);
    }
    for (const Passage& passage : level.plan.passages) {
        carve_passage(level, passage);
    }
    std::ranges::sort(builder.map().secrets, comes_before);

    place_start(level);
    for (int room = 0; room < level.room_count(); ++room) {
        if (const Lock key = level.plan.rooms[room].key; key != Lock::none) {
            builder.add_pickup(make_goal(level, room, "eagle").cell, key_to(key));
        }
    }
    const Alcove way_out = make_goal(level, level.plan.exit, "exit");
    builder.map().exits.push_back({way_out.cell - way_out.facing});
}

} // namespace raywire::dungeon
