// A park: a lake with a walk around it, paths to the gates, and woods between them.
#include "common/endless/districts.hpp"

namespace raywire::city {
namespace {

struct Lake {
    Cell middle;
    Cell radii;

    /// Whether `cell` is in the ellipse, grown by `margin`.
    bool covers(Cell cell, int margin) const {
        const Cell grown = radii + margin;
        const Cell offset = (cell - middle) * Cell(grown.y, grown.x);
        const int radius = grown.x * grown.y;
        return offset.x * offset.x + offset.y * offset.y < radius * radius;
    }
};

void lay_ground(Quarter& quarter, Area area, const Lake& lake) {
    area.for_each([&](Cell cell) {
        const Cell distance = glm::abs(cell - lake.middle);
        const bool is_path = std::min(distance.x, distance.y) <= 1 ||
                             (lake.covers(cell, 4) && !lake.covers(cell, 1));
        const bool is_edge = !area.inset(1).contains(cell);
        const bool is_gap = (cell.x + cell.y) % 16 < 3;
        quarter.set(cell, lake.covers(cell, 0) ? kit().water
                          : is_path            ? kit().gravel.open
                          : is_edge && !is_gap ? kit().hedge
                                               : kit().grass.open);
    });
}

/// Plants stand apart, so there is always a way between them. Two corners are woods.
void plant(Quarter& quarter, Area area, const Lake& lake) {
    for (Cell plot = area.low + 2; plot.x < area.high.x - 4; plot.x += 4) {
        for (plot.y = area.low.y + 2; plot.y < area.high.y - 4; plot.y += 4) {
            const Cell cell = plot + Cell{quarter.random.below(2), quarter.random.below(2)};
            if (quarter.at(cell) != kit().grass.open || lake.covers(cell, 6)) {
                continue;
            }
            const bool is_wood = (cell.x < lake.middle.x) == (cell.y < lake.middle.y);
            const int roll = quarter.random.below(100);
            if (roll < (is_wood ? 50 : 14)) {
                quarter.put_tree(cell);
            } else if (is_wood && roll < 65) {
                quarter.put_solid(kit().pine, around(cell, 0), kit().grass);
            } else if (!is_wood && roll < 28) {
                quarter.fill({cell, cell + 2}, kit().flower_bed);
            }
        }
    }
}

} // namespace

void build_park(Quarter& quarter, const Site& site) {
    Random& random = quarter.random;
    const Lake lake{site.area.middle() + Cell{random.from_to(-4, 4), random.from_to(-4, 4)},
                    {random.from_to(6, 12), random.from_to(6, 12)}};
    lay_ground(quarter, site.area, lake);
    plant(quarter, site.area, lake);
    if (site.has_landmark) {
        quarter.fill(around(lake.middle, 2), kit().parapet);
        quarter.put(kit().obelisk, centre(lake.middle), steps[0], 0.25F);
        quarter.put(kit().floodlight, centre(lake.middle + 4), 5);
    } else {
        quarter.put(kit().fountain, centre(lake.middle));
    }
    for (const Cell step : steps) {
        const Cell left{-step.y, step.x};
        const Cell shore = lake.middle + step * (lake.radii + 2);
        quarter.put_bench(shore + step + 2 * left, -step);
        quarter.put_lamp(centre(shore + step - 2 * left));
        quarter.put_lamp(centre(shore + 7 * step + left));
    }
    quarter.put_pickup(lake.middle + Cell(lake.radii.x + 2, 0));
}

} // namespace raywire::city
