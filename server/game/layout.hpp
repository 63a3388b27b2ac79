// What a match works out about its level before it can start.
#pragma once

#include "server/game/team_bases.hpp"

namespace raywire {

/// A campaign is always co-op, and so is a map with enemies or an exit unless a mode was chosen. An
/// endless level has no bases for flags, which give way to frags, and no enemies to join against.
inline Rules playable_on(const MapBundle& bundle, Rules rules) {
    const Map& map = bundle.map;
    const bool wants_coop = bundle.chapter || (rules.mode_is_default && map.is_for_coop());
    rules.choose(wants_coop ? Mode::coop : rules.mode);
    if (map.endless) {
        rules.mode = rules.has_flags() ? Mode::teams : rules.is_coop() ? Mode::explore : rules.mode;
    }
    if (rules.is_coop() && map.is_for_coop()) {
        rules.time_limit = {};
    }
    return rules;
}

/// Making one searches the whole map, so a running server has another thread do it.
struct Layout {
    Layout(SharedLevel of_level, const Rules& for_rules)
        : level(std::move(of_level)), rules(playable_on(level->bundle, for_rules)) {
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
