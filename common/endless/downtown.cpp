// The districts that streets divide into blocks: towers and townhouses.
#include "common/endless/buildings.hpp"
#include "common/endless/districts.hpp"
#include "common/endless/streets.hpp"

namespace raywire::city {
namespace {

constexpr std::array tower_styles{Style::glass, Style::glass, Style::concrete, Style::concrete,
                                  Style::stone};
constexpr std::array tower_rooms{RoomKind::office, RoomKind::office, RoomKind::cafe,
                                 RoomKind::shop};
constexpr Character offices{tower_styles, tower_rooms, 5, 14};

constexpr std::array house_styles{Style::brick, Style::stucco, Style::stone, Style::teal};
constexpr std::array house_rooms{RoomKind::parlour, RoomKind::shop, RoomKind::cafe,
                                 RoomKind::library};
constexpr Character townhouses{house_styles, house_rooms, 3, 6};

/// A podium with a lobby, around the core of a tower that steps back as it rises.
void build_skyscraper(Quarter& quarter, Area block) {
    constexpr int storeys = 20;
    const Cell middle = block.middle();
    const Area podium = around(middle, 7);
    build(quarter, {podium, -steps[0]}, {Style::concrete, 3, RoomKind::office, false, true});
    quarter.fill(around(middle, 3), kit().facade(Style::glass, 14).side);
    quarter.fill(around(middle, 2), kit().facade(Style::glass, storeys).side);
    quarter.put(kit().mast, centre(middle), steps[0], storeys);
    for (const Cell step : steps) {
        quarter.put(kit().decor(RoomKind::office).light, centre(middle + 5 * step));
        quarter.put_tree(middle + 9 * (step + Cell(-step.y, step.x)));
    }
}

void build_plaza(Quarter& quarter, Area lot) {
    const Cell middle = lot.middle();
    quarter.put_solid(kit().statue, around(middle, 0), kit().granite);
    for (const Cell step : steps) {
        const Cell corner = middle + 2 * (step + Cell(-step.y, step.x));
        quarter.set(corner, kit().flower_bed);
        quarter.put_bench(middle + 3 * step, -step);
    }
    quarter.put_lamp(centre(middle + 1));
}

/// Four lots, with passages between them.
void build_offices(Quarter& quarter, Area block) {
    const Cell size = (block.size() - 2) / 2;
    for (const Cell far : {Cell{0, 0}, Cell{0, 1}, Cell{1, 0}, Cell{1, 1}}) {
        const Cell low = block.low + far * (block.size() - size);
        const Area lot{low, low + size};
        if (quarter.random.chance(0.15F)) {
            build_plaza(quarter, lot);
            continue;
        }
        const int axis = quarter.random.below(2);
        Design design = offices.design(quarter.random);
        design.has_back_door = true;
        build(quarter, {lot, steps[axis] * (2 * far[axis] - 1)}, design);
    }
}

} // namespace

void build_towers(Quarter& quarter, const Site& site) {
    const std::array<Area, 4> blocks = lay_crossroads(quarter, site.area);
    const Area* landmark = site.has_landmark ? &one_of(quarter.random, blocks) : nullptr;
    for (const Area& block : blocks) {
        quarter.fill(block, kit().granite.open);
        (&block == landmark ? build_skyscraper : build_offices)(quarter, block);
    }
}

void build_townhouses(Quarter& quarter, const Site& site) {
    for (const Area block : lay_crossroads(quarter, site.area)) {
        build_terraces(quarter, block, townhouses);
    }
}

} // namespace raywire::city
