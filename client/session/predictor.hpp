// Client-side prediction and server reconciliation: runs the player's own commands at once, ahead
// of the server, and again after each snapshot.
#pragma once

#include "client/session/world_view.hpp"
#include "common/net/collision_view.hpp"
#include "common/net/packet.hpp"

namespace raywire {

class Predictor {
public:
    /// `terrain` must outlive the predictor. `names_bases` says that the server has
    /// `feature::collision_views`.
    Predictor(const Terrain& terrain, const Rules& rules, bool names_bases);

    /// Starts from the server's state, and replays the commands that it does not include yet.
    /// True where the server's result differed from what was predicted.
    bool reconcile(const Snapshot& snapshot);

    /// Makes and runs the commands for the time that has passed. False where no tick was due.
    /// A player who has stood still for a moment makes none, since they would change nothing.
    bool advance(Duration elapsed, const Intent& intent, FineTicks seen_at);
    /// The commands that the server has not confirmed having.
    Input input() const;

    /// Where to draw the player: between ticks, and easing out of any correction.
    Point position() const;
    float heading() const { return heading_; }
    float speed() const;
    const Arsenal& arsenal() const { return arsenal_; }
    const Doors& doors() const { return doors_; }
    /// What went off during the last `advance`.
    std::optional<Weapon> fired() const { return fired_; }

private:
    Command next_command(const Intent& intent, FineTicks seen_at);
    bool changes_nothing(const Command& command) const;
    bool nears_missing_chunk(const Command& command) const;
    bool has_body() const { return !vitals_->spectator && !vitals_->dead && !vitals_->following; }
    std::optional<Point> step_in_view(Command& command);
    std::optional<Weapon> run(const Command& command, std::optional<Point> outcome);

    const Terrain* terrain_;
    Rules rules_;
    bool names_bases_;

    std::vector<Command> pending_; ///< Not yet run by the server, oldest first.
    std::vector<Point> outcomes_;  ///< Where each of them was predicted to end.
    std::int64_t last_command_ = 0;
    std::size_t delivered_ = 0; ///< How many of `pending_` the server is known to hold.
    FineTicks unspent_{};
    bool slow_down_ = false;
    Angle last_heading_;
    int still_ticks_ = 0;

    /// A click or a key that came between two ticks must not be lost.
    bool fire_latched_ = false;
    bool use_latched_ = false;
    std::optional<Weapon> weapon_latched_;

    std::optional<Vitals> vitals_;
    Snapshot newest_;
    CollisionView collisions_;
    std::vector<Point> others_;
    Doors doors_;
    Point position_;
    Point last_step_;
    Arsenal arsenal_;
    float heading_ = 0;
    glm::vec2 correction_{}; ///< What is left to ease out.
    std::optional<Weapon> fired_;
};

} // namespace raywire
