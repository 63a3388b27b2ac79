#include "common/generate/city_parts.hpp"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

/// Two paths three cells wide cross in a square of seven.
bool is_paved(Cell from_middle) {
    const Cell distance = glm::abs(from_middle);
    return std::min(distance.x, distance.y) <= 1 || std::max(distance.x, distance.y) <= 3;
}

/// Railings with a gap at each path; inside, trees and hedges to hide behind.
void plant(MapBuilder& builder, Random& random, Area block) {
    Tile railings = builder.wall({"railings"});
    railings.see_through = true;
    railings.floor = builder.texture("grass");
    const TileId fence = builder.tile(railings);
    const TileId hedge = builder.tile(builder.wall({"hedge"}));
    const bool fenced = random.chance(0.5F);
    block.for_each([&](Cell cell) {
        const Cell offset = cell - block.middle();
        if (is_paved(offset)) {
            return;
        }
        if (fenced && !block.inset(1).contains(cell)) {
            builder.set(cell, fence);
        }
        // Plants stand two cells apart, so there is always a way between them.
        if (offset % 2 != Cell(0) || !block.inset(2).contains(cell)) {
            return;
        }
        const int roll = random.from_to(1, 100);
        if (roll <= 30) {
            add_tree(builder, random, cell);
        } else if (roll <= 42) {
            add_solid_model(builder, "pine", {cell, cell + 1}, {1, 0},
                            builder.wall({"grass"}, flush_with_ground));
        } else if (roll <= 65) {
            builder.set(cell, hedge);
        }
    });
}

} // namespace

void build_park(MapBuilder& builder, Random& random, Area block) {
    const Cell middle = block.middle();
    const TileId grass = builder.ground("grass");
    const TileId path = builder.ground("cobbles");
    block.for_each([&](Cell cell) { builder.set(cell, is_paved(cell - middle) ? path : grass); });
    add_solid_model(builder, random.chance(0.75F) ? "fountain" : "obelisk",
                    {middle - 1, middle + 2}, {1, 0}, builder.wall({"sandstone"}, 0.1F));
    builder.add_pickup(middle - Cell(2, 0), pickup_named("launcher"));
    builder.add_pickup(middle - Cell(0, 2), pickup_named("health"));
    if (std::min(block.size().x, block.size().y) < min_block_side) {
        add_lamp(builder, centre(middle + 2));
        return;
    }
    plant(builder, random, block);
    for (const Cell step : steps) {
        const Cell left{-step.y, step.x};
        add_model(builder, "bench", centre(middle + 3 * step + 2 * left), -step);
        add_lamp(builder, centre(middle + 3 * step + 3 * left));
    }
}

} // namespace raywire
