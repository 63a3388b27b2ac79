// The buildings of the endless city: a ring of wall around a furnished room.
#pragma once

#include "common/endless/quarter.hpp"

#include <span>

namespace raywire::city {

inline constexpr int narrowest_building = 6;

struct Design {
    Style style{};
    int storeys = 0;
    RoomKind room{};
    bool has_roof = false;
    bool has_back_door = false;
};

/// Its door is toward `lot.outward`. The lot is at least `narrowest_building` each way.
void build(Quarter& quarter, const Plot& lot, const Design& design);

/// What the houses of a district are like.
struct Character {
    std::span<const Style> styles;
    std::span<const RoomKind> rooms;
    int lowest = 0;
    int highest = 0;
    int usual_width = narrowest_building;
    bool has_roofs = false;

    Design design(Random& random) const;
};

/// A row of houses that fills `strip`. With `is_free_behind`, some have a second door.
void build_terrace(Quarter& quarter, const Plot& strip, const Character& character,
                   bool is_free_behind);

/// Terraces that face the two longer sides of `block`, around a mews where there is room for one.
void build_terraces(Quarter& quarter, Area block, const Character& character);

} // namespace raywire::city
