// `raywire-tool playtest`: bots play a map in virtual time, and it reports how the match went.
#pragma once

#include "common/rules/rules.hpp"

#include <string>

namespace raywire::tool {

struct PlaytestOptions {
    std::string map;
    std::optional<Mode> mode; ///< None: deathmatch, or co-op on a map that is made for it.
    Difficulty difficulty = Difficulty::normal;
    int bots = 8;
    Skill skill = Skill::normal;
    std::optional<double> minutes; ///< Of the match, or the most for each level of co-op.
    std::uint64_t seed = 1;
    bool json = false;
    std::string heat_map; ///< The picture to write. Empty: none.
};

int playtest(const PlaytestOptions& options);

} // namespace raywire::tool
