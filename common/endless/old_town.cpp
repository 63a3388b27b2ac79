// The old town: lanes that meet at odd places, around a market.
#include "common/endless/buildings.hpp"
#include "common/endless/districts.hpp"

namespace raywire::city {
namespace {

constexpr int lane_width = 3;
constexpr std::array old_styles{Style::timber, Style::timber, Style::timber, Style::stucco,
                                Style::brick};
constexpr std::array old_rooms{RoomKind::shop, RoomKind::cafe, RoomKind::parlour, RoomKind::parlour,
                               RoomKind::library};
constexpr Character old_houses{old_styles, old_rooms, 2, 3, narrowest_building, true};

/// Binary space partitioning: lanes cut `area` until its pieces are the size of terraces.
void divide(Quarter& quarter, Area area) {
    const Plot plot{area, steps[area.size().x < area.size().y ? 0 : 1]};
    const bool is_too_deep = plot.depth() > 17;
    if (!is_too_deep && plot.width() < 28) {
        build_terraces(quarter, area, old_houses);
        return;
    }
    const Plot cut{area, plot.width() >= 28 ? plot.outward : plot.along()};
    const int least = cut.width() >= 28 ? 2 * narrowest_building : narrowest_building + 1;
    const int before = quarter.random.from_to(least, cut.width() - lane_width - least);
    for (int v = 3; v < cut.depth(); v += 11) {
        quarter.put_lamp(centre(cut.at(before + lane_width / 2, v)) + glm::vec2(cut.along()));
    }
    divide(quarter, cut.part(0, 0, before, cut.depth()));
    divide(quarter,
           cut.part(before + lane_width, 0, cut.width() - before - lane_width, cut.depth()));
}

void build_clock_tower(Quarter& quarter, Cell middle) {
    constexpr float height = 12;
    quarter.fill(around(middle, 1), kit().belfry);
    for (const Cell step : steps) {
        quarter.set(middle + step, kit().clock_tower);
        quarter.put(kit().floodlight, centre(middle + 4 * step), height - 3);
    }
    quarter.put(kit().spire, centre(middle), steps[0], height);
}

void build_market(Quarter& quarter, Area market, bool has_tower) {
    const Cell middle = market.middle();
    if (has_tower) {
        build_clock_tower(quarter, middle);
    } else {
        quarter.put_solid(kit().fountain, around(middle, 1), kit().cobbles);
    }
    for (const Cell outward : steps) {
        const Plot side{around(middle, 5), outward};
        for (const int u : {2, 7}) {
            if (quarter.random.chance(0.7F)) {
                quarter.put_solid(kit().stall, side.part(u, 0, 2, 1), kit().cobbles, -outward);
            }
        }
        quarter.put_lamp(centre(middle + 5 * (outward + Cell(-outward.y, outward.x))));
    }
    quarter.put_pickup(middle + 3);
}

} // namespace

void build_old_town(Quarter& quarter, const Site& site) {
    const auto [low, high] = site.area;
    quarter.fill(site.area, kit().cobbles.open);
    const Cell off_centre{quarter.random.from_to(-3, 3), quarter.random.from_to(-3, 3)};
    const Area market = around(site.area.middle() + off_centre, 8);
    build_market(quarter, market, site.has_landmark);

    // A pinwheel: a lane leaves each corner of the market, and none runs straight through.
    const auto [first, end] = market;
    divide(quarter, {low, {first.x, end.y - lane_width}});
    divide(quarter, {{low.x, end.y}, {end.x - lane_width, high.y}});
    divide(quarter, {{end.x, first.y + lane_width}, high});
    divide(quarter, {{first.x + lane_width, low.y}, {high.x, first.y}});
}

} // namespace raywire::city
