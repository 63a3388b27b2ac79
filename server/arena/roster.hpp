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

    /// Goes up when a player is added, or their `team` or `absent` changes.
    std::uint64_t revision() const { return revision_; }
    /// By id: the `revision` of each one's last such change.
    std::span<const std::uint64_t> revised_at() const { return revised_at_; }

    void set_team(Player& player, Team team);
    void set_absent(Player& player, bool absent);

    /// Fills `best` with at most `count` of those who take part, best first.
    void rank(std::vector<const Player*>& best, std::size_t count) const;

private:
    Player* slot(PlayerId id) const {
        const auto index = static_cast<std::size_t>(id);
        return index < slots_.size() ? slots_[index].get() : nullptr;
    }
    void revise(const Player& player);

    std::vector<std::unique_ptr<Player>> slots_;
    std::vector<Player*> all_;
    UniqueNames names_;
    std::vector<std::uint64_t> revised_at_;
    std::uint64_t revision_ = 0;
};

} // namespace raywire
