#include "common/world/climate.hpp"

#include <algorithm>
#include <cmath>

namespace raywire {
namespace {

constexpr float seconds_to_settle = 60;         // Bare to covered, in the heaviest snow.
constexpr float seconds_to_melt_at_night = 120; // Covered to bare.

} // namespace

Climate initial_climate(const Map& map) {
    return {map.day.value_or(Day{}), map.weather.value_or(Weather{})};
}

float daylight(float hour) {
    return std::clamp(6.5F - std::abs(hour - 12), 0.0F, 1.0F);
}

Climate advanced(Climate climate, float seconds) {
    Weather& weather = climate.weather;
    const float change = weather.snow > 0
                             ? weather.snow / seconds_to_settle
                             : -(1 + daylight(climate.day.hour)) / seconds_to_melt_at_night;
    weather.cover = std::clamp(weather.cover + change * seconds, 0.0F, 1.0F);
    if (climate.day.seconds > 0) {
        climate.day.hour = std::fmod(climate.day.hour + 24 * seconds / climate.day.seconds, 24.0F);
    }
    return climate;
}

} // namespace raywire
