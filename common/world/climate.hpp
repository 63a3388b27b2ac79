// The time of day and the weather at one moment. The server owns them.
#pragma once

#include "common/world/map.hpp"

namespace raywire {

struct Climate {
    Day day;
    Weather weather;
    bool operator==(const Climate&) const = default;
};

/// The climate that `map` starts with.
Climate initial_climate(const Map& map);

/// How far the sun is up: 0 at night, 1 by day, and in between for an hour at dawn and at dusk.
float daylight(float hour);

/// `climate` after `seconds`, in which the clock has run and snow has settled or melted.
Climate advanced(Climate climate, float seconds);

} // namespace raywire
