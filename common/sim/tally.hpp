// How far a party has got in a co-op level, as the server counts it and every client is told.
#pragma once

#include "common/rules/units.hpp"

namespace raywire {

struct Tally {
    struct Share {
        int done = 0;
        int all = 0;
        bool operator==(const Share&) const = default;
    };

    Share kills;
    Share secrets;
    Share treasure;
    Share levels;        ///< Of the campaign, before this one. Without one, `all` is 0.
    int boss_health = 0; ///< In percent, of a boss who is awake.

    bool is_last_level() const { return levels.done + 1 == levels.all; }
    bool operator==(const Tally&) const = default;
};

} // namespace raywire
