// What fills a quarter of the endless city, inside the roads at its edges.
#pragma once

#include "common/endless/quarter.hpp"

namespace raywire::city {

struct Site {
    Area area;                 ///< 53 or 57 cells each way.
    Cell origin;               ///< The quarter's corner in the world.
    bool has_landmark = false; ///< Something tall to steer by.
};

using District = void (*)(Quarter&, const Site&);

/// Offices on podiums, and a skyscraper.
void build_towers(Quarter& quarter, const Site& site);
/// Blocks of houses and shops.
void build_townhouses(Quarter& quarter, const Site& site);
/// Narrow lanes around a market, and a clock tower.
void build_old_town(Quarter& quarter, const Site& site);
/// A great square between terraces, and a domed hall.
void build_square(Quarter& quarter, const Site& site);
/// A lake, paths and woods, and an obelisk.
void build_park(Quarter& quarter, const Site& site);
/// A river along y between warehouses and a promenade, and a lighthouse.
void build_waterfront(Quarter& quarter, const Site& site);

} // namespace raywire::city
