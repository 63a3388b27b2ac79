// Turns snapshots' effects and counters into the view's events, each once and at its moment.
#pragma once

#include "client/session/world_view.hpp"
#include "common/net/snapshot.hpp"

namespace raywire {

class EventQueue {
public:
    EventQueue();

    void clear();
    /// With `own_shots_predicted`, the server's report of them is left out.
    void add(const Snapshot& snapshot, bool own_shots_predicted);
    /// Adds to the view's events those that are due by `moment`. Its players must be in place.
    void show(FineTicks moment, const Terrain& terrain, const Doors& doors, WorldView& view);

private:
    struct Due {
        Effect effect;
        bool own = false;
    };
    std::vector<Due> effects_;
    std::vector<std::pair<Point, Event>> at_once_;
    std::optional<Vitals> vitals_;
    Tick newest_{};
};

/// Sets `Event::behind_wall` in all of the view's events.
void find_occluded_events(const Terrain& terrain, const Doors& doors, WorldView& view);

/// Adds a shot to the view's events, with the marks that its pellets leave on walls.
void show_shot(Weapon weapon, Point from, Angle heading, bool own, const Terrain& terrain,
               const Doors& doors, WorldView& view);

} // namespace raywire
