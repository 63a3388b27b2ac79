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

void plant_tree(Draft& draft, Random& random, Cell cell) {
    const float size = random.chance(0.5F) ? 2 : 2.5F;
    draft.map().sprites.push_back({.position = centre(cell),
                                   .texture = draft.texture("tree"),
                                   .u_div = 1 / size,
                                   .v_div = 1 / size,
                                   .v_move = 500 * (size - 1),
                                   .solid = true});
}

/// Railings with a gap at each path; inside, trees and lengths of hedge to hide behind.
void plant(Draft& draft, Random& random, Area block) {
    Tile railings = draft.wall({"railings"});
    railings.see_through = true;
    railings.floor = draft.texture("grass");
    const TileId fence = draft.tile(railings);
    const TileId hedge = draft.tile(draft.wall({"hedge"}));
    const bool fenced = random.chance(0.5F);
    block.for_each([&](Cell cell) {
        const Cell offset = cell - block.middle();
        if (is_paved(offset)) {
            return;
        }
        if (fenced && !block.inset(1).contains(cell)) {
            draft.set(cell, fence);
        }
        // Plants stand three cells apart, so there is always a way between them.
        if (offset % 3 != Cell(0) || !block.inset(2).contains(cell)) {
            return;
        }
        const int roll = random.from_to(1, 100);
        if (roll <= 45) {
            plant_tree(draft, random, cell);
        } else if (roll <= 60) {
            add_model(draft, "pine", centre(cell), {1, 0});
        } else if (roll <= 80) {
            draft.set(cell, hedge);
        }
    });
}

} // namespace

void build_park(Draft& draft, Random& random, Area block) {
    const Cell middle = block.middle();
    const TileId grass = draft.ground("grass");
    const TileId path = draft.ground("cobbles");
    block.for_each([&](Cell cell) { draft.set(cell, is_paved(cell - middle) ? path : grass); });
    add_model(draft, random.chance(0.65F) ? "fountain" : "obelisk", centre(middle), {1, 0});
    draft.add_pickup(middle - Cell(2, 0), PickupKind::launcher);
    draft.add_pickup(middle - Cell(0, 2), PickupKind::health);
    if (std::min(block.size().x, block.size().y) < min_block_side) {
        add_lamp(draft, centre(middle + 2));
        return;
    }
    plant(draft, random, block);
    for (const Cell step : steps) {
        const Cell left{-step.y, step.x};
        add_model(draft, "bench", centre(middle + 3 * step + 2 * left), -step);
        add_lamp(draft, centre(middle + 3 * step + 3 * left));
    }
}

} // namespace raywire
