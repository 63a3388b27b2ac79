// Who plays on which team: as they wish, for as long as the teams stay even.
#pragma once

#include "server/arena/arena.hpp"

namespace raywire {

/// The team for one who enters without any.
Team team_for(const Roster& roster, const Player& player);

class TeamBalancer {
public:
    /// People are moved only once the teams have been uneven for this long. Bots move at once.
    static constexpr Ticks patience = std::chrono::seconds{5};

    /// Who should go over to the other team now: nobody, one player, or one of each team.
    std::array<Player*, 2> next_changes(Arena& arena);

private:
    std::optional<Tick> uneven_since_;
};

} // namespace raywire
