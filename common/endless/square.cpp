// A great square, entered through the gaps between its terraces.
#include "common/endless/buildings.hpp"
#include "common/endless/districts.hpp"

namespace raywire::city {
namespace {

constexpr int terrace_depth = 8;
constexpr int gate_width = 3;
constexpr std::array grand_styles{Style::stone, Style::stucco, Style::stone, Style::teal};
constexpr std::array grand_rooms{RoomKind::cafe, RoomKind::shop, RoomKind::library,
                                 RoomKind::parlour};
constexpr Character grand_houses{grand_styles, grand_rooms, 4, 5, narrowest_building, true};

/// Two terraces on each side face the square, and a house stands alone in each corner.
void enclose(Quarter& quarter, Area area) {
    for (const Cell outward : steps) {
        const Plot side{area, outward};
        const int length = (side.width() - gate_width) / 2 - terrace_depth - 1;
        for (const int u : {terrace_depth + 1, side.width() - terrace_depth - 1 - length}) {
            build_terrace(quarter, {side.part(u, 0, length, terrace_depth), -outward}, grand_houses,
                          true);
        }
        const int corner_u = outward.x > 0 || outward.y < 0 ? 0 : side.width() - terrace_depth + 1;
        build(quarter, {side.part(corner_u, 0, terrace_depth - 1, terrace_depth - 1), outward},
              grand_houses.design(quarter.random));
    }
}

void build_domed_hall(Quarter& quarter, Cell middle) {
    constexpr int storeys = 6;
    build(quarter, {around(middle, 5), steps[0]},
          {Style::civic, storeys, RoomKind::hall, false, true});
    quarter.put(kit().dome, centre(middle), steps[0], storeys);
    for (const Cell outward : steps) {
        const Plot side{around(middle, 7), outward};
        for (const int u : {3, 6, 8, 11}) {
            quarter.set(side.at(u, 0), kit().column);
        }
        quarter.put(kit().floodlight, centre(middle + 9 * outward), storeys);
    }
}

void build_monument(Quarter& quarter, Cell middle) {
    quarter.fill(around(middle, 4), kit().parapet);
    quarter.fill(around(middle, 3), kit().water);
    quarter.fill(around(middle, 0), kit().column);
    quarter.put(kit().statue, centre(middle), steps[0], 2);
    quarter.put(kit().floodlight, centre(middle + 3), 4);
}

} // namespace

void build_square(Quarter& quarter, const Site& site) {
    const Cell middle = site.area.middle();
    quarter.fill(site.area, kit().pavement.open);
    quarter.fill(site.area.inset(terrace_depth + 2), kit().granite.open);
    enclose(quarter, site.area);
    (site.has_landmark ? build_domed_hall : build_monument)(quarter, middle);
    for (const Cell step : steps) {
        const Cell left{-step.y, step.x};
        const Cell corner = middle + 12 * (step + left);
        quarter.fill(around(corner, 2), kit().grass.open);
        quarter.put_tree(corner);
        for (const int side : {-1, 1}) {
            quarter.put_lamp(centre(middle + 13 * step + 5 * side * left));
            quarter.put_bench(middle + 13 * step + 7 * side * left, -step);
        }
        quarter.put_solid(kit().fountain, around(middle + 12 * step, 1), kit().granite);
    }
    quarter.put_pickup(middle + 9);
}

} // namespace raywire::city
