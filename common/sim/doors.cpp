#include "common/sim/doors.hpp"

#include <algorithm>
#include <cstdlib>

namespace raywire {
namespace {

constexpr Fixed reach_across = cells(0.875);
constexpr std::uint8_t ticks_held = 120;

} // namespace

void Doors::hold_for(const Terrain& terrain, Point position) {
    if (!terrain.has_doors()) {
        return;
    }
    const Cell here = position.cell();
    for (int x = here.x - 1; x <= here.x + 1; ++x) {
        for (int y = here.y - 1; y <= here.y + 1; ++y) {
            if (!terrain.is_door({x, y}) || !opens_by_itself(terrain, {x, y})) {
                continue;
            }
            const Point offset = position - Point::centre_of({x, y});
            if (std::abs(terrain.passage_at({x, y}) == Axis::x ? offset.y : offset.x) <
                reach_across) {
                state_of(terrain.door_at({x, y})).held = ticks_held;
            }
        }
    }
}

void Doors::step() {
    for (DoorState& state : moving_) {
        if (state.held >= DoorState::pushed) {
            if (state.slid < DoorState::ticks_to_slide && state.held++ == 255) {
                state = {state.door, static_cast<std::uint8_t>(state.slid + 1), DoorState::pushed};
            }
        } else if (state.held > 0) {
            --state.held;
            state.slid = std::min<std::uint8_t>(state.slid + 1, DoorState::ticks_to_slide);
        } else if (state.slid > 0) {
            --state.slid;
        }
    }
    std::erase_if(moving_, [](const DoorState& state) { return state.slid == 0; });
}

Fixed Doors::opening(DoorId door) const {
    const auto found = std::ranges::lower_bound(moving_, door, {}, &DoorState::door);
    return found != moving_.end() && found->door == door ? found->opening() : 0;
}

void Doors::open_as_far_as(const DoorState& state) {
    DoorState& own = state_of(state.door);
    own.slid = std::max(own.slid, state.slid);
    own.held = std::max(own.held, state.held);
}

DoorState& Doors::state_of(DoorId door) {
    const auto found = std::ranges::lower_bound(moving_, door, {}, &DoorState::door);
    return found != moving_.end() && found->door == door ? *found : *moving_.insert(found, {door});
}

} // namespace raywire
