// Where bots go in co-op: with the people or, where none is playing, on through the level.
#pragma once

#include "server/game/game_mode.hpp"

namespace raywire {

/// Whether a person is playing, or on their way in.
bool has_people(const Arena& arena);
/// The living person whom `bot` follows: the nearest. Null where there is none.
const Player* leader_of(const Arena& arena, const Player& bot);

class Guide {
public:
    /// Call each tick. It searches the level again only when something has opened or been found.
    void update(const Arena& arena);
    std::optional<Goal> goal_for(const Arena& arena, const Player& bot) const;

private:
    /// What the objective was chosen by.
    struct Situation {
        KeyRing keys;
        int open_secrets = 0;
        bool operator==(const Situation&) const = default;
    };

    void choose_objective(const Arena& arena, Cell from);

    Ticks without_people_{};
    std::optional<Situation> situation_;
    std::optional<Goal> objective_;
    std::optional<DistanceField> route_;
    Tick review_at_{}; ///< An objective that is an enemy moves, and dies.
};

} // namespace raywire
