// Those who were in this match and may come back to it, known by their tickets.
#pragma once

#include "server/arena/player.hpp"
#include "server/host/member.hpp"

#include <map>

namespace raywire {

struct Absence {
    Member member;
    Address subscriber;
    Time since;
    /// After a lost connection they stay in the roster, which holds their name and their slot.
    /// Otherwise only the rest is kept.
    Player* held = nullptr;
    Score score;
    Team team = Team::none;
};

class Absences {
public:
    /// `absence.member` has a ticket. Where there are too many, one that holds no slot is
    /// forgotten.
    void add(Absence absence);
    const Absence* find(const std::optional<Ticket>& ticket) const;
    std::optional<Absence> take(const std::optional<Ticket>& ticket);

    int slots_held() const;
    int slots_held_from(const Address& subscriber) const;

    /// Gives up the slots of those for whom `is_due`. Returns the players to remove.
    std::vector<Player*> release(const std::function<bool(const Absence&)>& is_due);
    /// Scores and teams end with their match.
    void forget_those_without_slots();

private:
    std::map<Ticket, Absence> by_ticket_;
};

} // namespace raywire
