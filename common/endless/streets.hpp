// The streets and avenues of the endless city, and what stands in them.
#pragma once

#include "common/endless/quarter.hpp"

namespace raywire::city {

inline constexpr int street_width = 7;
inline constexpr int avenue_width = 11;

/// A road along `axis`, with pavements. It is an avenue if `area` is that wide.
void lay_road(Quarter& quarter, Area area, int axis);

void lay_junction(Quarter& quarter, Area area);

/// Divides `area` by two streets that cross, and returns the blocks.
std::array<Area, 4> lay_crossroads(Quarter& quarter, Area area);

} // namespace raywire::city
