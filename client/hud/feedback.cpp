#include "client/hud/feedback.hpp"

#include <algorithm>

namespace raywire::hud {

void Feedback::observe(const WorldView& view) {
    for (Hurt& hurt : hurts) {
        hurt.source += view.shift;
    }
    for (const Event& event : view.events) {
        if (event.kind == Event::Kind::hit_landed) {
            hit_at = view.clock;
        } else if (event.kind == Event::Kind::hurt) {
            std::shift_right(hurts.begin(), hurts.end(), 1);
            hurts.front() = {view.clock, event.position, event.amount};
        } else if (event.kind == Event::Kind::secret_found) {
            secret_at = view.clock;
        } else if ((event.kind == Event::Kind::pickup && event.own) ||
                   event.kind == Event::Kind::key_found) {
            pickup_at = view.clock;
            pickup = event.pickup;
        }
    }
    if (view.self.arsenal.held != weapon || view.self.dead_for) {
        weapon = view.self.arsenal.held;
        weapon_raised_at = view.clock;
    }
}

} // namespace raywire::hud
