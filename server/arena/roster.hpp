// The players of a match, with unique ids and names.
#pragma once

#include "server/arena/player.hpp"
#include "server/arena/unique_names.hpp"

#include <memory>
#include <span>
#include <vector>

namespace raywire {

class Roster {
public:
    /// Takes the lowest free id. A number is added to a `name` that looks like another's.
    Player& add(std::string_view name, bool bot);
    void remove(PlayerId id);

    const Player* find(PlayerId id) const { return slot(id); }
    Player* find(PlayerId id) { return slot(id); }
    /// By rising id. A player stays at one address until removed.
    std::span<const Player* const> all() const { return all_; }
    std::span<Player* const> all() { return all_; }
    std::size_t size() const { return all_.size(); }

    /// `Player::generation`, without touching the player, who is seldom in the processor's cache.
    std::uint16_t generation_of(PlayerId id) const {
        return generation_by_id_[static_cast<std::size_t>(id) % player_limit];
    }

    void set_team(Player& player, Team team);
    void set_absent(Player& player, bool absent);

    /// Fills `best` with at most `count` of those who take part, best first.
    void rank(std::vector<const Player*>& best, std::size_t count) const;

private:
    Player* slot(PlayerId id) const {
        const auto index = static_cast<std::size_t>(id);
        return index < slots_.size() ? slots_[index].get() : nullptr;
    }
    void next_generation(Player& player);

    std::vector<std::unique_ptr<Player>> slots_;
    std::vector<Player*> all_;
    UniqueNames names_;
    std::vector<std::uint16_t> generation_by_id_ = std::vector<std::uint16_t>(player_limit);
    std::uint16_t generations_ = 0;
};

} // namespace raywire
