// All the bots of a match.
#pragma once

#include "server/bots/bot.hpp"
#include "server/game/match.hpp"

namespace raywire {

class BotPool {
public:
    explicit BotPool(std::uint64_t seed) : random_(seed) {}

    std::size_t size() const { return bots_.size(); }

    /// Adds or removes bots; the newest leave first.
    void resize(Match& match, std::size_t count);
    void dismiss(Match& match, PlayerId id);
    /// Runs one command for each bot.
    void play(Match& match, Skill skill);

private:
    Random random_;
    Pathfinder pathfinder_;
    std::vector<Bot> bots_;
};

} // namespace raywire
