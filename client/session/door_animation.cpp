#include "client/session/door_animation.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr float one_tick = 1.0F / DoorState::ticks_to_slide;

float opening_of(const Doors& doors, DoorId door) {
    return static_cast<float>(doors.opening(door)) / cell_size;
}

} // namespace

void animate_doors(const Doors& known, const Terrain& terrain, Seconds elapsed, WorldView& view) {
    const auto cell_of = [&](DoorId door) { return wrapped(terrain.cell_of(door) - view.origin); };
    const auto sound = [&](Event::Kind kind, DoorId door) {
        view.events.push_back({.kind = kind, .position = glm::vec2(cell_of(door)) + 0.5F});
    };
    for (const DoorState& state : known.states()) {
        if (std::ranges::find(view.doors, state.door, &DoorView::door) != view.doors.end()) {
            continue;
        }
        // One that comes into sight is already wherever it is.
        const bool is_opening = state.held > 0 && state.slid < DoorState::ticks_to_slide;
        const bool is_secret = state.held >= DoorState::pushed;
        view.doors.push_back(
            {.door = state.door, .opening = is_opening ? 0 : opening_of(known, state.door)});
        if (is_opening) {
            sound(is_secret ? Event::Kind::wall_slides : Event::Kind::door_opens, state.door);
        }
    }

    for (DoorView& shown : view.doors) {
        const bool is_secret = terrain.is_secret(terrain.cell_of(shown.door));
        const float slide = elapsed.count() * ticks_per_second * one_tick /
                            (is_secret ? DoorState::secret_slowness : 1);
        shown.cell = cell_of(shown.door);
        const float target = opening_of(known, shown.door);
        if (shown.opening == 1 && target < 1 && target > 0 && slide > 0) {
            sound(Event::Kind::door_closes, shown.door);
        }
        // One that has left the snapshots is out of sight, and a secret must not be seen to shut.
        if (is_secret && target == 0) {
            continue;
        }
        const float limit = std::abs(target - shown.opening) > 2 * one_tick ? 2 * slide : slide;
        shown.opening = std::clamp(target, shown.opening - limit, shown.opening + limit);
    }
    std::erase_if(view.doors, [&known](const DoorView& shown) {
        return shown.opening == 0 && known.opening(shown.door) == 0;
    });
}

} // namespace raywire
