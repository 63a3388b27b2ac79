// The modes in which frags win: each for themselves, or in two teams.
#pragma once

#include "server/game/game_mode.hpp"

namespace raywire {

/// Gives the killer a frag, or takes one for a suicide. Returns the change.
int award_frag(Arena& arena, const Kill& kill);

class Deathmatch final : public GameMode {
public:
    void on_kill(Arena& arena, const Kill& kill) override { award_frag(arena, kill); }
    bool is_won(const Arena& arena) const override;
};

class TeamDeathmatch final : public GameMode {
public:
    explicit TeamDeathmatch(const Map& map);

    std::span<const Spawn> spawns_for(const Player& player) const override {
        return spawns_[side_of(player.team)];
    }
    void on_kill(Arena& arena, const Kill& kill) override;
    bool is_won(const Arena& arena) const override {
        return arena.a_team_has(arena.rules.frag_limit);
    }

private:
    std::array<std::vector<Spawn>, 2> spawns_;
};

} // namespace raywire
