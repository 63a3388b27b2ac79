#include "common/generate/dungeon_themes.hpp"

#include <algorithm>

namespace raywire::dungeon {
namespace {

using enum RoomKind;

/// Two for each zone, in order from the start.
const std::array<Theme, 6> zone_themes{{
    {.place = "Keep",
     .wall = "grey-stone",
     .accent = "banner-red",
     .hint = "cracked-stone",
     .floor = "flagstones",
     .aisle = "carpet",
     .ceiling = "beams",
     .lamp = "torch",
     .ornament = "armour",
     .light = {1, 0.75F, 0.45F},
     .usual_rooms = {chamber, store, library, hall}},
    {.place = "Cellars",
     .wall = "red-brick",
     .accent = "wood",
     .hint = "cracked-stone",
     .floor = "cobbles",
     .aisle = "planks",
     .ceiling = "beams",
     .lamp = "torch",
     .ornament = "barrel",
     .light = {1, 0.78F, 0.5F},
     .usual_rooms = {chamber, store, store, hall}},
    {.place = "Halls",
     .wall = "sandstone",
     .accent = "sandstone-window",
     .hint = "sandstone-ivy",
     .floor = "marble",
     .aisle = "carpet",
     .ceiling = "coffers",
     .lamp = "candelabra",
     .ornament = "plant",
     .light = {0.85F, 0.75F, 0.55F},
     .usual_rooms = {chamber, library, library, hall}},
    {.place = "Vaults",
     .wall = "blue-stone",
     .accent = "banner-blue",
     .hint = "cracked-stone",
     .floor = "quay",
     .aisle = "marble",
     .ceiling = "grey-stone",
     .lamp = "torch",
     .ornament = "armour",
     .light = {0.9F, 0.85F, 0.75F},
     .usual_rooms = {crypt, store, library, hall}},
    {.place = "Catacombs",
     .wall = "mossy",
     .accent = "crypt-wall",
     .hint = "cracked-stone",
     .floor = "cobbles",
     .aisle = "flagstones",
     .ceiling = "mossy",
     .lamp = "brazier",
     .ornament = "gravestone",
     .light = {0.9F, 0.85F, 0.5F},
     .usual_rooms = {crypt, crypt, store, hall}},
    {.place = "Sanctum",
     .wall = "purple-stone",
     .accent = "stained-glass",
     .hint = "cracked-stone",
     .floor = "flagstones",
     .aisle = "carpet",
     .ceiling = "grey-stone",
     .lamp = "brazier",
     .ornament = "pillar",
     .light = {1, 0.65F, 0.5F},
     .usual_rooms = {crypt, chamber, library, hall}},
}};

RoomKind choose_kind(Random& random, const Room& room, const Theme& theme, bool may_be_open) {
    const auto [width, length] = std::minmax({room.floor.size().x, room.floor.size().y});
    if (room.depth == 0 || width < 4) {
        return chamber;
    }
    if (may_be_open && width >= 7 && random.chance(length >= 11 ? 0.3F : 0.1F)) {
        return courtyard;
    }
    const RoomKind usual = one_of(random, theme.usual_rooms);
    if (length >= 11 && (usual == chamber || usual == store || random.chance(0.4F))) {
        return width >= 7 ? hall : gallery;
    }
    return usual == hall && width < 5 ? chamber : usual;
}

Theme adapted(Theme theme, RoomKind kind) {
    if (kind == library) {
        theme.wall = theme.accent = "bookshelf";
        theme.hint = "wood";
        theme.floor = "planks";
        theme.aisle = "carpet";
        theme.lamp = "candelabra";
    } else if (kind == crypt) {
        theme.accent = "crypt-wall";
        theme.floor = "gravel";
        theme.aisle = "flagstones";
        theme.lamp = "candelabra";
    } else if (kind == store) {
        theme.accent = theme.wall;
        theme.floor = theme.aisle = "planks";
    } else if (kind == courtyard) {
        theme.floor = "grass";
        theme.aisle = "gravel";
        theme.ceiling = "sky";
        theme.lamp = "brazier";
    }
    return theme;
}

} // namespace

std::vector<Decor> choose_decor(Random& random, const Plan& plan) {
    std::array<Theme, zone_locks.size() + 1> themes;
    for (std::size_t zone = 0; zone < themes.size(); ++zone) {
        themes.at(zone) = zone_themes.at(2 * zone + random.below(std::size_t{2}));
    }
    std::vector<Decor> decor;
    std::vector<bool> is_by_courtyard(plan.rooms.size());
    for (const Room& room : plan.rooms) {
        const int index = static_cast<int>(decor.size());
        const Theme& theme = themes.at(room.zone);
        RoomKind kind = choose_kind(random, room, theme, !is_by_courtyard[index]);
        if (index > 0 && kind == decor.back().kind) {
            kind = choose_kind(random, room, theme, !is_by_courtyard[index]);
        }
        decor.push_back({kind, adapted(theme, kind), theme.wall});
        for (const Passage& passage : plan.passages) {
            if (kind == courtyard && (passage.from == index || passage.to == index)) {
                is_by_courtyard[passage.from] = is_by_courtyard[passage.to] = true;
            }
        }
    }
    return decor;
}

} // namespace raywire::dungeon
