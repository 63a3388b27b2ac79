#include "server/host/votes.hpp"

#include <map>

namespace raywire {
namespace {

template <typename Choice, typename Read>
VoteTally<Choice> count(const ClientTable& clients, const std::optional<Choice>& only, Read read) {
    VoteTally<Choice> tally;
    std::map<Choice, int> counts;
    int voters = 0;
    for (const Client* client : clients.all()) {
        if (!client->may_vote()) {
            continue;
        }
        ++voters;
        const std::optional<Choice>& choice = read(client->ballot);
        if (choice && (!only || choice == only) && ++counts[*choice] > tally.votes) {
            tally.votes = counts[*choice];
            tally.choice = *choice;
        }
    }
    tally.needed = voters / 2 + 1;
    return tally;
}

} // namespace

VoteTally<std::string> count_map_votes(const ClientTable& clients,
                                       const std::optional<std::string>& entry) {
    return count(clients, entry, std::mem_fn(&Ballot::map));
}

VoteTally<PlayerId> count_kick_votes(const ClientTable& clients, Time now,
                                     std::optional<PlayerId> target) {
    VoteTally<PlayerId> tally = count(clients, target, [now](const Ballot& ballot) {
        return now < ballot.kick_lapses ? ballot.kick : std::nullopt;
    });
    tally.needed = std::max(tally.needed, 2);
    return tally;
}

} // namespace raywire
