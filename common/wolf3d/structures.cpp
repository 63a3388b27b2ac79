#include "common/wolf3d/structures.hpp"

#include "common/world/built_in_assets.hpp"

#include <algorithm>
#include <array>

namespace raywire::wolf3d {
namespace {

/// The built-in texture nearest to each wall, from code 1. Those from 50 are Spear of Destiny's.
constexpr auto wall_stand_ins = std::to_array<std::string_view>({
    "grey-stone",       //  1 grey stone
    "grey-stone",       //  2 the same
    "banner-red",       //  3   with a flag
    "banner-blue",      //  4   with a portrait
    "crypt-wall",       //  5 cell
    "eagle",            //  6 grey stone with an eagle
    "crypt-wall",       //  7 cell with a skeleton
    "blue-stone",       //  8 blue stone
    "blue-stone",       //  9 the same
    "bookshelf",        // 10 wood with an eagle
    "bookshelf",        // 11 wood with a portrait
    "wood",             // 12 wood
    "steel-light",      // 13 the elevator that one came by
    "steel-light",      // 14 steel with a sign
    "steel-panel",      // 15 steel
    "hedge",            // 16 landscape
    "red-brick",        // 17 red brick
    "banner-red",       // 18   with a wreath
    "purple-stone",     // 19 purple
    "eagle",            // 20 red brick with a shield
    "steel-panel",      // 21 elevator
    "steel-light",      // 22 elevator with its switch thrown
    "bookshelf",        // 23 wood with a cross
    "mossy",            // 24 slimy stone
    "purple-stone",     // 25 purple with blood
    "mossy",            // 26 slimy stone
    "grey-stone",       // 27 grey stone
    "banner-blue",      // 28   with a sign
    "sandstone",        // 29 cave
    "sandstone-ivy",    // 30   with blood
    "sandstone-ivy",    // 31   with more
    "sandstone-ivy",    // 32   with less
    "stained-glass",    // 33 stained glass
    "crypt-wall",       // 34 blue brick with a skull
    "grey-stone",       // 35 grey brick
    "banner-blue",      // 36 blue brick with an emblem
    "grey-stone",       // 37 grey brick with a drain
    "coloured-stone",   // 38 brick of many colours
    "cracked-stone",    // 39 grey brick with a crack
    "blue-stone",       // 40 blue brick
    "banner-blue",      // 41 blue stone with a sign
    "sandstone",        // 42 brown marble
    "banner-blue",      // 43 grey brick with a map
    "sandstone",        // 44 brown stone
    "sandstone",        // 45 the same
    "sandstone",        // 46 brown marble
    "sandstone-frieze", // 47   with a flag
    "wallpaper",        // 48 plaster
    "banner-red",       // 49 grey brick with a poster
    "coloured-stone",   // 50 rubble
    "coloured-stone",   // 51 the same
    "banner-red",       // 52   with a flag
    "eagle",            // 53   with a wreath
    "grey-stone",       // 54 grey concrete
    "grey-stone",       // 55 the same
    "red-brick",        // 56 glowing rock
    "grey-stone",       // 57 smooth concrete
    "mossy",            // 58 rampart
    "mossy",            // 59 the same
    "steel-panel",      // 60 elevator's side
    "interior-wall",    // 61 white panel
    "sandstone",        // 62 brown concrete
    "purple-stone",     // 63 purple brick
});
static_assert(wall_stand_ins.size() == 63 &&
              std::ranges::all_of(wall_stand_ins, [](std::string_view name) {
                  return is_listed(built_in_textures, name);
              }));

/// Each has two codes: the even one is walked through from east to west.
constexpr Word first_door = 90;
constexpr auto door_table = std::to_array<DoorSpec>({
    {.picture = {"door", Picture::Kind::door, 0}},
    {.lock = Lock::gold, .picture = {"gold-door", Picture::Kind::door, 6}},
    {.lock = Lock::silver, .picture = {"silver-door", Picture::Kind::door, 6}},
    {.never_opens = true, .picture = {"steel-panel", Picture::Kind::door, 6}},
    {.never_opens = true, .picture = {"steel-panel", Picture::Kind::door, 6}},
    {.picture = {"steel-door", Picture::Kind::door, 4}}, // An elevator's.
});

/// A wall has two pages: for its north and south faces, and then a darker one for east and west.
constexpr int page_of_wall(Word code) {
    return 2 * (code - 1);
}

} // namespace

std::optional<DoorSpec> door_of(Word code) {
    if (code < first_door || code >= first_door + 2 * door_table.size()) {
        return std::nullopt;
    }
    DoorSpec door = door_table.at((code - first_door) / 2);
    door.passage = code % 2 == 0 ? Axis::y : Axis::x;
    return door;
}

Word plain_door(Axis passage) {
    return passage == Axis::y ? first_door : first_door + 1;
}

std::optional<Picture> wall_picture(Word code) {
    if (code < 1 || code > wall_stand_ins.size()) {
        return std::nullopt;
    }
    return Picture{wall_stand_ins.at(code - 1), Picture::Kind::wall, page_of_wall(code)};
}

Picture switch_picture() {
    return {"exit", Picture::Kind::wall, page_of_wall(elevator_wall) + 1};
}

} // namespace raywire::wolf3d
