// Where a bot is going, and which way to step to get there.
//
// A bot knows the map and where its pickups lie, as a regular player does. It learns that one is
// gone only by going there, except in co-op, where few come back.
#pragma once

#include "common/world/random.hpp"
#include "server/arena/pathfinder.hpp"
#include "server/game/game_mode.hpp"

namespace raywire {

class Navigator {
public:
    Navigator();

    /// Drops the route, as after a spawn.
    void forget() { path_.clear(); }
    /// The same for one that stands still on purpose, and so is not stuck.
    void halt(Tick now);
    /// Makes for `place` at the next step, unless a pickup or a goal matters more.
    void investigate(Point place);

    /// The direction in which to walk this tick.
    Angle steer(const Arena& arena, const Player& self, const std::optional<Goal>& goal,
                Pathfinder& pathfinder, Random& random);

    bool is_fetching() const;
    /// Whether it has only the sidearm in hand, and is on its way to something better.
    bool is_arming(const Player& self) const;

private:
    void plan(const Arena& arena, const Player& self, const std::optional<Goal>& goal,
              Pathfinder& pathfinder, Random& random);
    std::optional<std::uint32_t> best_pickup(const Arena& arena, const Player& self,
                                             const Pathfinder& pathfinder, int most_steps) const;
    Point waypoint(const Arena& arena, Point position);
    void notice_being_stuck(Point position, Tick now, Random& random);

    struct Visit {
        Point pickup;
        Tick worth_again{};
    };

    std::vector<Cell> path_; ///< The next cell is the last.
    Point destination_;
    bool to_pickup_ = false;    ///< A pickup is there.
    bool to_weapon_ = false;    ///< It is a weapon.
    std::optional<Point> lead_; ///< Where an enemy was last seen or heard.
    Point planned_for_;         ///< The place of the goal that the path was made for.
    Tick next_plan_{};
    std::array<Visit, 8> visits_{};
    std::size_t visit_count_ = 0;

    Point checked_position_;
    Tick next_check_{};
    Tick dodge_until_{};
    Angle dodge_;
};

} // namespace raywire
