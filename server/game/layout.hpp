// What a match works out about its level before it can start.
#pragma once

#include "server/game/team_bases.hpp"

namespace raywire {

/// Making one searches the whole map, so a running server has another thread do it.
struct Layout {
    Layout(SharedLevel of_level, const Rules& for_rules)
        : level(std::move(of_level)), rules(for_rules), placement(*level) {
        if (rules.has_flags()) {
            field.emplace(*level, placement);
        }
    }

    SharedLevel level;
    Rules rules;
    Placement placement;
    std::optional<FlagField> field; ///< In a mode with flags.
};

using SharedLayout = std::shared_ptr<const Layout>;

} // namespace raywire
