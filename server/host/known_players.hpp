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
        auto known = known_[static_cast<std::size_t>(id) % player_limit];
        const bool is_new = !known;
        if (is_new) {
            known = true;
        }
        return is_new;
    }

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
