// `raywire-tool playtest`: bots play a map in virtual time, and it reports how the match went.
#pragma once

#include "common/rules/rules.hpp"

#include <string>

namespace raywire::tool {

struct PlaytestOptions {
    std::string map;
    Mode mode = Mode::deathmatch;
    int bots = 8;
    Skill skill = Skill::normal;
    double minutes = 10;
    std::uint64_t seed = 1;
    bool json = false;
    std::string heat_map; ///< The picture to write. Empty: none.
};

int playtest(const PlaytestOptions& options);

} // namespace raywire::tool
