#include "common/endless/streets.hpp"

namespace raywire::city {
namespace {

constexpr int pavement_width = 2;

/// The lamps, trees and parked cars on one side of a road, which `side` sees from that side.
void furnish_kerb(Quarter& quarter, const Plot& side, bool has_trees) {
    constexpr int lamp_spacing = 14;
    // The lamps of the two sides alternate.
    const bool is_near_side = side.outward.x + side.outward.y < 0;
    for (int u = is_near_side ? 2 : 9; u < side.width() - 1; u += lamp_spacing) {
        quarter.put_lamp(centre(side.at(u, 1)) - 0.25F * glm::vec2(side.outward));
        if (has_trees && u + 5 < side.width()) {
            quarter.put_tree(side.at(u + 4, 1));
        }
        if (u + 11 < side.width() && quarter.random.chance(0.4F)) {
            const int rear = u + quarter.random.from_to(2, 8);
            quarter.put_solid(kit().car, side.part(rear, pavement_width, 2, 1), kit().asphalt,
                              is_near_side ? side.along() : -side.along());
        }
    }
}

void plant_median(Quarter& quarter, const Plot& road) {
    const int middle = road.depth() / 2;
    quarter.fill(road.part(1, middle, road.width() - 2, 1), kit().grass.open);
    for (int u = 3; u < road.width() - 2; u += 7) {
        quarter.put_tree(road.at(u, middle));
    }
}

} // namespace

void lay_road(Quarter& quarter, Area area, int axis) {
    const Plot road{area, steps[1 - axis]};
    const bool is_avenue = road.depth() == avenue_width;
    quarter.fill(area, kit().pavement.open);
    quarter.fill(road.part(0, pavement_width, road.width(), road.depth() - 2 * pavement_width),
                 kit().asphalt.open);
    for (const Plot& side : {road, Plot{area, -road.outward}}) {
        quarter.fill(side.part(1, pavement_width + 1, road.width() - 2, 1),
                     kit().road_lines.at(axis));
        furnish_kerb(quarter, side, !is_avenue);
    }
    if (is_avenue) {
        plant_median(quarter, road);
    }
}

void lay_junction(Quarter& quarter, Area area) {
    quarter.fill(area, kit().pavement.open);
    for (const Cell outward : steps) {
        const Plot arm{area, outward};
        const int lanes = arm.width() - 2 * pavement_width;
        quarter.fill(arm.part(pavement_width, 0, lanes, 1), kit().asphalt.open);
        quarter.fill(arm.part(pavement_width, 1, lanes, 1), kit().crossings.at(arm.along().x));
    }
    quarter.fill(area.inset(pavement_width), kit().asphalt.open);
}

std::array<Area, 4> lay_crossroads(Quarter& quarter, Area area) {
    const Cell off_centre{quarter.random.from_to(-3, 3), quarter.random.from_to(-3, 3)};
    const Area junction = around(area.middle() + off_centre, street_width / 2);
    const auto [low, high] = junction;
    lay_junction(quarter, junction);
    lay_road(quarter, {{area.low.x, low.y}, {low.x, high.y}}, 0);
    lay_road(quarter, {{high.x, low.y}, {area.high.x, high.y}}, 0);
    lay_road(quarter, {{low.x, area.low.y}, {high.x, low.y}}, 1);
    lay_road(quarter, {{low.x, high.y}, {high.x, area.high.y}}, 1);
    return {{{area.low, low},
             {{area.low.x, high.y}, {low.x, area.high.y}},
             {{high.x, area.low.y}, {area.high.x, low.y}},
             {high, area.high}}};
}

} // namespace raywire::city
