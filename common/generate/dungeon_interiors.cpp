#include "common/generate/dungeon_furnisher.hpp"

#include <algorithm>

namespace raywire::dungeon {
namespace {

/// A narrower room has space for nothing solid.
constexpr int least_furnished_width = 4;

/// A lamp on either side draws the eye to a key, a lock or the exit.
void flank_with_lamps(const Furnisher& room, Alcove alcove) {
    const Cell side{alcove.facing.y, alcove.facing.x};
    if (room.width >= least_furnished_width) {
        room.stand_lamps({alcove.cell + side, alcove.cell - side});
    }
}

void hang_chandeliers(const Furnisher& room) {
    for (const int u : spaced(room.length, 6, std::min(2, (room.length - 1) / 2))) {
        for (const int v : room.width >= 13 ? std::vector{3, room.width / 2, room.width - 4}
                                            : std::vector{room.width / 2}) {
            room.hang_chandelier(room.at(u, v));
        }
    }
}

/// Makes an octagon or a cross of the room. Returns how far in its corners then are.
int cut_corners(const Furnisher& room) {
    const bool is_large = room.width >= 11;
    const int depth = is_large ? room.level.random.from_to(1, 3) : room.level.random.from_to(0, 2);
    const bool is_cross = is_large && room.level.random.chance(0.5F);
    std::vector<Cell> cut;
    Area{Cell(0), Cell(depth)}.for_each([&](Cell offset) {
        if (is_cross || offset.x + offset.y < depth) {
            std::ranges::copy(room.four_at(offset.x, offset.y), std::back_inserter(cut));
        }
    });
    if (!std::ranges::all_of(cut, [&](Cell cell) { return room.level.space.can_block(cell); })) {
        return 0;
    }
    room.build_walls(cut, room.theme.wall);
    return depth;
}

void furnish_chamber(const Furnisher& room) {
    if (room.width >= 5) {
        room.pave(room.floor.inset(room.width >= 7 ? 2 : 1));
    }
    for (const int u : spaced(room.length, 4, 1)) {
        room.stand(room.pair_at(u, 0), room.theme.ornament);
    }
}

void furnish_hall(const Furnisher& room) {
    room.lay_aisle();
    if (room.width < 9) {
        for (const int u : spaced(room.length, 2, 1)) {
            room.stand(room.pair_at(u, 1), "pillar");
        }
        return;
    }
    // Columns of masonry are cover from the marksmen of a great hall.
    for (const int u : spaced(room.length, 4, 2)) {
        for (int v = room.wing() - 1; v >= 2; v -= 4) {
            room.build_walls(room.pair_at(u, v), room.theme.accent);
        }
    }
    room.set_plinths(4);
}

void furnish_gallery(const Furnisher& room) {
    room.lay_aisle();
    if (room.level.random.chance(0.6F)) {
        room.set_plinths(4);
    }
    for (const int u : spaced(room.length, 4, 3)) {
        room.stand(room.pair_at(u, 0), room.theme.ornament);
    }
}

void furnish_crypt(const Furnisher& room) {
    room.lay_aisle();
    room.set_plinths(room.length >= 9 ? 4 : 2);
    for (const int u : spaced(room.length, 2, 2)) {
        for (int v = room.wing() - 1; v >= 2; v -= 2) {
            room.stand(room.pair_at(u, v), "gravestone");
        }
    }
    room.floor.for_each([&level = room.level](Cell cell) {
        if (level.space.can_block(cell) && level.random.chance(0.08F)) {
            level.space.occupy(cell);
            level.builder.add_sprite(cell, "bones", false);
        }
    });
}

void furnish_library(const Furnisher& room) {
    room.lay_aisle();
    for (const int u : spaced(room.length, 4, 2)) {
        for (int v = room.width >= 7 ? 1 : 0; v < room.wing(); ++v) {
            room.build_walls(room.pair_at(u, v), "bookshelf");
        }
    }
}

void furnish_store(const Furnisher& room) {
    Random& random = room.level.random;
    room.floor.for_each([&](Cell cell) {
        if (random.chance(room.floor.inset(1).contains(cell) ? 0.1F : 0.5F)) {
            room.stand({cell}, random.chance(0.5F) ? "barrel" : "crate");
        }
    });
}

void furnish_courtyard(const Furnisher& room) {
    const int mid_u = room.length / 2;
    const int mid_v = room.width / 2;
    const Cell middle = room.at(mid_u, mid_v);
    room.pave({room.at(0, mid_v), room.at(room.length, mid_v + 1)});
    room.pave({room.at(mid_u, 0), room.at(mid_u + 1, room.width)});
    room.pave({middle - 1, middle + 2});
    room.stand({middle}, "well");
    // Hedges are cover from marksmen.
    if (room.width >= 11) {
        for (const Cell offset : {Cell(3, 3), Cell(3, 2), Cell(2, 3)}) {
            room.build_walls(room.four_at(mid_u - offset.x, mid_v - offset.y), "hedge");
        }
    } else if (room.length >= 13) {
        room.build_walls(room.four_at(mid_u - 4, mid_v - 1), "hedge");
    }
    const std::string_view tree = room.level.random.chance(0.5F) ? "tree" : "dead-tree";
    for (int u = mid_u - 2; u >= 1; u -= 4) {
        for (int v = mid_v - 2; v >= 1; v -= 4) {
            room.stand(room.four_at(u, v), tree);
        }
    }
    const Light skylight{
        {centre(middle), 3}, {1, 0.85F, 0.8F}, static_cast<float>(room.length + 2), 0.6F};
    room.level.builder.map().lights.push_back(skylight);
}

void furnish_room(const Furnisher& room, RoomKind kind) {
    if (kind != RoomKind::courtyard) {
        hang_chandeliers(room);
    }
    if (room.width < least_furnished_width) {
        return;
    }
    if (const auto& goal = room.level.contents[room.index].goal) {
        flank_with_lamps(room, *goal);
    }
    const bool is_square =
        room.width < 7 || kind == RoomKind::courtyard || kind == RoomKind::library;
    std::vector<Cell> corners = room.four_at(is_square ? 0 : cut_corners(room), 0);
    corners.resize(room.length >= 7 ? 4 : 2);
    room.stand_lamps(corners);
    switch (kind) {
    case RoomKind::chamber:
        return furnish_chamber(room);
    case RoomKind::hall:
        return furnish_hall(room);
    case RoomKind::gallery:
        return furnish_gallery(room);
    case RoomKind::crypt:
        return furnish_crypt(room);
    case RoomKind::library:
        return furnish_library(room);
    case RoomKind::store:
        return furnish_store(room);
    case RoomKind::courtyard:
        return furnish_courtyard(room);
    }
}

} // namespace

void furnish(Level& level) {
    for (const Passage& passage : level.plan.passages) {
        if (passage.lock != Lock::none) {
            flank_with_lamps({level, passage.from},
                             {passage.corridor.at(-1), -passage.corridor.step});
        }
    }
    for (int room = 0; room < level.room_count(); ++room) {
        furnish_room({level, room}, level.decor[room].kind);
    }
}

} // namespace raywire::dungeon
