#include "common/wolf3d/exits.hpp"

#include "common/wolf3d/flood_fill.hpp"
#include "common/wolf3d/structures.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace raywire::wolf3d {
namespace {

Square exit_sign() {
    return {.kind = Square::Kind::exit, .picture = {"exit"}};
}

bool is_beside(const FloodFill& party, Cell cell) {
    return std::ranges::any_of(steps, [&](Cell step) { return party.reaches(cell + step); });
}

void place_finishes(FloorPlan& plan, Cell start, Notes& notes) {
    const FloodFill party(plan, start);
    for (const Cell cell : plan.cells_with<Finish>()) {
        if (party.reaches(cell)) {
            ++notes.approximated[fmt::format("{}, as an exit", plan[cell].holds<Finish>()->name)];
            plan.edit(cell) = exit_sign();
        }
    }
    // Of a patch of them, the front row hides the rest.
    const FloodFill stopped(plan, start);
    plan.whole().for_each([&](Cell cell) {
        if (plan[cell].is_exit() && !is_beside(stopped, cell)) {
            plan.edit(cell).kind = Square::Kind::wall;
        }
    });
}

void place_switches(FloorPlan& plan, const FloodFill& party) {
    for (const Cell cell : party.cells()) {
        for (const Cell east_or_west : {Cell(0, 1), Cell(0, -1)}) {
            const Square& beside = plan[cell + east_or_west];
            if (plan[cell].kind == Square::Kind::floor && beside.kind == Square::Kind::wall &&
                beside.structure == elevator_wall) {
                const bool is_secret = plan[cell].structure == secret_elevator_floor;
                plan.edit(cell + east_or_west) = {.kind = is_secret ? Square::Kind::secret_exit
                                                                    : Square::Kind::exit,
                                                  .picture = switch_picture()};
            }
        }
    }
}

/// A wall that can become a door, with a cell for the exit behind it.
struct Niche {
    Cell door;
    Cell exit;
};

/// The nearest to `boss` whose exit cannot be pushed from any other side.
std::optional<Niche> find_niche(const FloorPlan& plan, const FloodFill& party, Cell boss) {
    const auto is_wall = [&plan](Cell cell) { return plan[cell].kind == Square::Kind::wall; };
    const FloodFill from_boss(plan, boss);
    for (const Cell cell : from_boss.cells()) {
        for (const Cell step : steps) {
            const Niche niche{cell + step, cell + 2 * step};
            const Cell across(step.y, step.x);
            if (plan[cell].is_free() && party.reaches(cell) && plan.whole().contains(niche.exit) &&
                is_wall(niche.door) && is_wall(niche.door + across) &&
                is_wall(niche.door - across) && !is_beside(party, niche.exit)) {
                return niche;
            }
        }
    }
    return std::nullopt;
}

bool is_in_use(const FloorPlan& plan, Lock lock) {
    bool is_used = false;
    plan.whole().for_each(
        [&](Cell cell) { is_used |= plan[cell].lock == lock || key_in(plan[cell]) == lock; });
    return is_used;
}

/// A lock that nothing else has. If need be, the silver doors and keys become gold ones, which can
/// only make the level easier.
Lock free_a_lock(FloorPlan& plan, Notes& notes) {
    if (!is_in_use(plan, Lock::gold)) {
        return Lock::gold;
    }
    plan.whole().for_each([&](Cell cell) {
        Square& square = plan.edit(cell);
        if (square.lock == Lock::silver) {
            ++notes.approximated["silver door, as a gold one, since a boss has the silver key"];
            square.lock = Lock::gold;
            square.picture.stand_in = "gold-door";
        } else if (key_in(square) == Lock::silver) {
            square.thing = Item{"silver-key", key_to(Lock::gold)};
        }
    });
    return Lock::silver;
}

void place_boss_exit(FloorPlan& plan, const FloodFill& party, Notes& notes) {
    std::vector<Cell> bosses = plan.cells_with<Foe>();
    std::erase_if(bosses, [&](Cell cell) {
        return !plan[cell].holds<Foe>()->ends_level || !party.reaches(cell);
    });
    const auto niche = bosses.empty() ? std::nullopt : find_niche(plan, party, bosses.front());
    if (!niche) {
        return;
    }
    const Lock lock = free_a_lock(plan, notes);
    for (const Cell boss : bosses) {
        ++notes.approximated["boss's death, as a key to a new door and exit nearby"];
        std::get<Foe>(plan.edit(boss).thing).drops = key_to(lock);
    }
    plan.edit(niche->door) = {.kind = Square::Kind::door,
                              .picture = {lock == Lock::gold ? "gold-door" : "silver-door"},
                              .lock = lock};
    plan.edit(niche->exit) = exit_sign();
}

} // namespace

void place_exits(FloorPlan& plan, Cell start, Notes& notes) {
    place_finishes(plan, start, notes);
    const FloodFill party(plan, start);
    place_switches(plan, party);
    place_boss_exit(plan, party, notes);
}

} // namespace raywire::wolf3d
