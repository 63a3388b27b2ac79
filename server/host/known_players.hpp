// The players of whom one client has a current `PlayerInfo`. It is asked about each player in each
// snapshot, so it takes only a bit for each.
#pragma once

#include "server/arena/roster.hpp"

#include <bitset>

namespace raywire {

class KnownPlayers {
public:
    /// Marks `id` as known. False if it was already, and has not changed since.
    bool learn(PlayerId id, const Roster& roster) {
        if (revision_ != roster.revision()) {
            forget_revised(roster);
        }
        if (knows(id)) {
            return false;
        }
        known_.set(static_cast<std::size_t>(id) % player_limit);
        return true;
    }
    /// As of the last `learn`.
    bool knows(PlayerId id) const { return known_[static_cast<std::size_t>(id) % player_limit]; }

private:
    void forget_revised(const Roster& roster) {
        const std::span revised_at = roster.revised_at();
        for (std::size_t id = 0; id < revised_at.size(); ++id) {
            if (revised_at[id] > revision_) {
                known_[id] = false;
            }
        }
        revision_ = roster.revision();
    }

    std::uint64_t revision_ = 0;
    std::bitset<player_limit> known_;
};

} // namespace raywire
