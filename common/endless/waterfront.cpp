// The waterfront. Its river runs on into the next quarter, under the road between them.
#include "common/endless/buildings.hpp"
#include "common/endless/districts.hpp"

namespace raywire::city {
namespace {

constexpr int warehouse_depth = 10;
constexpr int promenade_width = 4;
constexpr std::array harbour_styles{Style::warehouse, Style::warehouse, Style::warehouse,
                                    Style::brick, Style::teal};
constexpr std::array harbour_rooms{RoomKind::store, RoomKind::store, RoomKind::cafe,
                                   RoomKind::shop};
constexpr Character warehouses{harbour_styles, harbour_rooms, 3, 5, 7, true};

/// The x at which the water begins, at a y of the world. Its period divides the world's.
int bank_at(int y) {
    constexpr int period = 256;
    return 28 + 4 * Angle{}.turned(y % period * (65536 / period)).direction().y / cell_size;
}

void build_pier(Quarter& quarter, Cell root, int length) {
    quarter.fill({root, root + Cell(length, 2)}, kit().boards.open);
    quarter.put_lamp(centre(root + Cell(length - 1, 0)));
    quarter.put(kit().boat, centre(root + Cell(length - 3, 3)));
}

void build_lighthouse(Quarter& quarter, Cell root) {
    constexpr float height = 13;
    const Cell middle = root + Cell(13, 0);
    quarter.fill({root - Cell(1), middle + 2}, kit().granite.open);
    quarter.fill(around(middle, 3), kit().granite.open);
    quarter.fill(around(middle, 1), kit().lighthouse);
    quarter.put(kit().cupola, centre(middle), steps[0], height);
    for (const int side : {-1, 1}) {
        quarter.put(kit().floodlight, centre(middle + 4 * side), height - 2);
    }
    quarter.put_pickup(middle + Cell(3, 0));
}

void furnish_quay(Quarter& quarter, Cell edge) {
    quarter.put_lamp(centre(edge - Cell(1, 0)));
    if (quarter.random.chance(0.6F)) {
        quarter.put_solid(kit().crane, around(edge + Cell(-2, 3), 0), kit().granite);
    }
    quarter.put(quarter.random.chance(0.5F) ? kit().crate : kit().barrel,
                centre(edge + Cell(-3, 6)));
}

} // namespace

void build_waterfront(Quarter& quarter, const Site& site) {
    const auto [low, high] = site.area;
    const int far_bank = high.x - promenade_width;
    const auto bank = [&site](int y) { return Cell(bank_at(site.origin.y + y), y); };
    quarter.fill(site.area, kit().granite.open);
    for (int y = low.y; y < high.y; ++y) {
        const bool is_by_bridge = y == low.y || y == high.y - 1;
        quarter.fill({bank(y), {far_bank, y + 1}}, is_by_bridge ? kit().parapet : kit().water);
    }

    const int gap = site.area.middle().y + quarter.random.from_to(-6, 6);
    for (const auto& [first, end] : {std::pair(low.y, gap - 2), std::pair(gap + 2, high.y)}) {
        build_terrace(quarter, {{{low.x, first}, {low.x + warehouse_depth, end}}, steps[0]},
                      warehouses, true);
    }
    if (site.has_landmark) {
        build_lighthouse(quarter, bank(gap));
    } else {
        build_pier(quarter, bank(gap) - Cell(1, 0), 12);
    }
    for (int y = low.y + 4; y < high.y - 7; y += 13) {
        furnish_quay(quarter, bank(y));
        quarter.put_lamp(centre({far_bank, y}));
        quarter.put_bench({far_bank + 1, y + 3}, -steps[0]);
        quarter.put_tree({far_bank + 2, y + 6});
        if (quarter.random.chance(0.5F)) {
            quarter.put(kit().boat, centre({far_bank - quarter.random.from_to(2, 8), y + 2}),
                        steps[1]);
        }
    }
}

} // namespace raywire::city
