// The stages that turn a dungeon's plan into a map, in their order, and what they share.
#pragma once

#include "common/generate/dungeon_floor_space.hpp"
#include "common/generate/dungeon_themes.hpp"

namespace raywire::dungeon {

/// A cell of a floor with its back to a wall.
struct Alcove {
    Cell cell{};
    Cell facing{};
};

/// What the stages leave in a room for those after them.
struct Contents {
    std::optional<Alcove> goal;  ///< Where its key lies, or where one stands to use its exit.
    std::vector<Alcove> plinths; ///< Each is blocked, for a gargoyle or a lurker.
    int threat = 0;              ///< The health of its enemies on normal difficulty.
};

struct Level {
    MapBuilder& builder;
    Random& random;
    const Plan& plan;
    std::vector<Decor> decor = choose_decor(random, plan);
    std::vector<Contents> contents = std::vector<Contents>(plan.rooms.size());
    FloorSpace space{builder};

    int room_count() const { return static_cast<int>(plan.rooms.size()); }
};

/// Walls, floors, doors and secrets, and the start, the keys and the exit.
void carve(Level& level);
/// Pillars, furniture and lights.
void furnish(Level& level);
void place_enemies(Level& level);
/// Weapons, health, ammunition and treasure.
void place_supplies(Level& level);

/// Of `steps`, the nearest to the direction from `from` to `to`.
inline Cell step_toward(Cell from, Cell to) {
    const Cell way = to - from;
    return std::abs(way.x) >= std::abs(way.y) ? Cell(way.x < 0 ? -1 : 1, 0)
                                              : Cell(0, way.y < 0 ? -1 : 1);
}

} // namespace raywire::dungeon
