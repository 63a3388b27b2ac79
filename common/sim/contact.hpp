// A head-on meeting that the player's client could not foresee.
#pragma once

#include "common/rules/units.hpp"

namespace raywire {

/// Commands that were predicted against a snapshot before `tick` meet `body`, and no other player.
/// The client is told, so it is corrected once, and not again for each command still on its way.
struct Contact {
    Point body;
    Tick tick{};

    bool operator==(const Contact&) const = default;
};

} // namespace raywire
