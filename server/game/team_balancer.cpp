#include "server/game/team_balancer.hpp"

#include <tuple>

namespace raywire {
namespace {

/// How many more play for `team` than against it.
std::ptrdiff_t lead_of(Team team, const Roster& roster) {
    std::ptrdiff_t lead = 0;
    for (const Player* player : roster.all()) {
        if (player->has_body() && player->team != Team::none) {
            lead += player->team == team ? 1 : -1;
        }
    }
    return lead;
}

bool wants_to_change(const Player& player, Tick now) {
    return player.wanted_team == opponent_of(player.team) && now >= player.may_change_team;
}

/// The member of `team` whom a change would trouble least, but never one who carries a flag.
Player* readiest_to_leave(Team team, Arena& arena) {
    const auto reluctance = [&](const Player& player) {
        return std::tuple(!wants_to_change(player, arena.tick), !player.bot,
                          player.wanted_team == team, player.alive(), -player.joined_team,
                          -static_cast<int>(player.id));
    };
    Player* readiest = nullptr;
    for (Player* player : arena.roster.all()) {
        const auto carries = [player](const Flag& flag) {
            return flag.state == FlagState::carried && flag.carrier == player->id;
        };
        if (player->has_body() && player->team == team &&
            std::ranges::none_of(arena.flags, carries) &&
            (readiest == nullptr || reluctance(*player) < reluctance(*readiest))) {
            readiest = player;
        }
    }
    return readiest;
}

} // namespace

Team team_for(const Roster& roster, const Player& player) {
    const Team wanted = player.wanted_team;
    const auto makes_way = [wanted](const Player* other) {
        return other->bot && other->team == wanted;
    };
    if (wanted != Team::none &&
        (lead_of(wanted, roster) <= 0 || std::ranges::any_of(roster.all(), makes_way))) {
        return wanted;
    }
    return lead_of(Team::red, roster) > 0 ? Team::blue : Team::red;
}

std::array<Player*, 2> TeamBalancer::next_changes(Arena& arena) {
    const std::ptrdiff_t red_lead = lead_of(Team::red, arena.roster);
    const Team larger = red_lead > 0 ? Team::red : Team::blue;
    Player* from_larger = readiest_to_leave(larger, arena);
    const auto wishes = [&](const Player* player) {
        return player != nullptr && wants_to_change(*player, arena.tick);
    };
    const auto agrees = [&](const Player* player) {
        return wishes(player) || (player != nullptr && player->bot);
    };

    if (std::abs(red_lead) >= 2) {
        uneven_since_ = uneven_since_.value_or(arena.tick);
        return {agrees(from_larger) || arena.tick >= *uneven_since_ + patience ? from_larger
                                                                               : nullptr};
    }
    uneven_since_.reset();
    if (red_lead != 0 && wishes(from_larger)) {
        return {from_larger};
    }
    Player* from_smaller = readiest_to_leave(opponent_of(larger), arena);
    if ((wishes(from_larger) && agrees(from_smaller)) ||
        (wishes(from_smaller) && agrees(from_larger))) {
        return {from_larger, from_smaller};
    }
    return {};
}

} // namespace raywire
