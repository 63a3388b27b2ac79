// What a match works out about its level before it can start.
#pragma once

#include "server/game/team_bases.hpp"

namespace raywire {

/// An endless level has no bases for flags, so there they give way to frags.
inline Rules playable_on(const Map& map, Rules rules) {
    rules.mode = map.endless && rules.has_flags() ? Mode::teams : rules.mode;
    return rules;
}

/// Making one searches the whole map, so a running server has another thread do it.
struct Layout {
    Layout(SharedLevel of_level, const Rules& for_rules)
        : level(std::move(of_level)), rules(playable_on(level->bundle.map, for_rules)) {
        if (!level->terrain.is_endless()) {
            placement.emplace(*level);
        }
        if (rules.has_flags()) {
            field.emplace(*level, placement.value());
        }
    }

    SharedLevel level;
    Rules rules;
    std::optional<Placement> placement; ///< Of a finite level.
    std::optional<FlagField> field;     ///< In a mode with flags.
};

using SharedLayout = std::shared_ptr<const Layout>;

} // namespace raywire
