// What the server knows of a person, beyond any one connection of theirs.
#pragma once

#include "common/net/messages.hpp"

#include <set>

namespace raywire {

struct Member {
    std::optional<Ticket> ticket;  ///< Without one, they cannot come back as themselves.
    bool spectates = false;        ///< By their own choice.
    bool has_entered = false;      ///< They have loaded a level.
    bool muted = false;            ///< By an operator.
    std::set<std::string> ignored; ///< The names of those whom they have muted.
};

} // namespace raywire
