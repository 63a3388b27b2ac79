// What a dungeon's zones look like, and what each of its rooms is for.
#pragma once

#include "common/generate/dungeon_plan.hpp"

namespace raywire::dungeon {

enum class RoomKind : std::uint8_t { chamber, hall, gallery, crypt, library, store, courtyard };

/// The names are those of built-in textures.
struct Theme {
    std::string_view place; ///< For the title.
    std::string_view wall;
    std::string_view accent; ///< Set in the walls at intervals.
    std::string_view hint;   ///< A secret's wall, and no other in the room.
    std::string_view floor;
    std::string_view aisle; ///< The floor down the middle of a large room.
    std::string_view ceiling;
    std::string_view lamp;
    std::string_view ornament;
    Colour light{};
    std::array<RoomKind, 4> usual_rooms{};
};

struct Decor {
    RoomKind kind = RoomKind::chamber;
    Theme theme;           ///< Its zone's, with what its kind changes.
    std::string_view rock; ///< Around it, and along its corridors.
};

/// One for each room. No two courtyards are joined.
std::vector<Decor> choose_decor(Random& random, const Plan& plan);

} // namespace raywire::dungeon
