// Counts the ballots of those who are playing.
#pragma once

#include "server/host/client_table.hpp"

namespace raywire {

template <typename Choice>
struct VoteTally {
    Choice choice{};
    int votes = 0;
    int needed = 1;

    bool passes() const { return votes >= needed; }
};

/// Each gives the votes for the choice that is named or, with none, for the one that has the most.
VoteTally<std::string> count_map_votes(const ClientTable& clients,
                                       const std::optional<std::string>& entry = {});
/// Nobody can be voted out by one player alone.
VoteTally<PlayerId> count_kick_votes(const ClientTable& clients, Time now,
                                     std::optional<PlayerId> target = {});

} // namespace raywire
