#include "server/bots/bot_pool.hpp"

namespace raywire {
namespace {

constexpr std::array<std::string_view, 16> bot_names = {
    "Anvil", "Bolt",  "Cinder", "Dynamo", "Ember",  "Flint",  "Gasket", "Hinge",
    "Ingot", "Joule", "Kiln",   "Lathe",  "Magnet", "Nickel", "Ohm",    "Piston"};

} // namespace

void BotPool::resize(Match& match, std::size_t count) {
    while (bots_.size() > count) {
        dismiss(match, bots_.back().id());
    }
    while (bots_.size() < count) {
        const Player& player = match.add_player(bot_names[bots_.size() % bot_names.size()], true);
        bots_.emplace_back(player.id, random_.next());
    }
}

void BotPool::dismiss(Match& match, PlayerId id) {
    std::erase_if(bots_, [id](const Bot& bot) { return bot.id() == id; });
    match.remove_player(id);
}

void BotPool::play(Match& match, Skill skill) {
    for (Bot& bot : bots_) {
        Player& player = match.player_with(bot.id());
        if (player.presence == Presence::away) {
            match.enter(player, false);
        }
        match.run(player, bot.think(match.arena(), match.mode(), skill, pathfinder_));
    }
}

} // namespace raywire
