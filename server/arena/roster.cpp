#include "server/arena/roster.hpp"

#include <algorithm>
#include <tuple>

namespace raywire {

Player& Roster::add(std::string_view name, bool bot) {
    const auto index = std::find(slots_.begin(), slots_.end(), nullptr) - slots_.begin();
    if (index == std::ssize(slots_)) {
        slots_.emplace_back();
        revised_at_.emplace_back();
    }
    slots_[index] = std::make_unique<Player>();
    Player& player = *slots_[index];
    player.id = static_cast<PlayerId>(index);
    player.bot = bot;
    player.name = names_.take(name);
    set_team(player, Team::none);
    all_.insert(std::ranges::lower_bound(all_, player.id, {}, &Player::id), &player);
    return player;
}

void Roster::remove(PlayerId id) {
    Player* player = find(id);
    names_.release(player->name);
    std::erase(all_, player);
    slots_[static_cast<std::size_t>(id)].reset();
}

void Roster::set_team(Player& player, Team team) {
    player.team = team;
    revise(player);
}

void Roster::set_absent(Player& player, bool absent) {
    player.absent = absent;
    revise(player);
}

void Roster::revise(const Player& player) {
    revised_at_.at(static_cast<std::size_t>(player.id)) = ++revision_;
}

void Roster::rank(std::vector<const Player*>& best, std::size_t count) const {
    best.assign(all_.begin(), all_.end());
    std::erase_if(best,
                  [](const Player* player) { return player->presence == Presence::spectator; });
    count = std::min(count, best.size());
    std::partial_sort(best.begin(), best.begin() + static_cast<std::ptrdiff_t>(count), best.end(),
                      [](const Player* a, const Player* b) {
                          return std::tie(b->captures, b->frags, a->deaths, a->id) <
                                 std::tie(a->captures, a->frags, b->deaths, b->id);
                      });
    best.resize(count);
}

} // namespace raywire
