// Capture the flag: bring the other team's flag to your own, while that is at home.
#pragma once

#include "server/game/game_mode.hpp"
#include "server/game/team_bases.hpp"

#include <bitset>

namespace raywire {

/// A dropped flag that nobody touches goes home after this.
constexpr Ticks flag_return_time = std::chrono::seconds{20};

class CaptureTheFlag final : public GameMode {
public:
    /// `field` must outlive the mode.
    CaptureTheFlag(Arena& arena, const FlagField& field);

    std::span<const Spawn> spawns_for(const Player& player) const override {
        return bases_[side_of(player.team)].spawns;
    }
    void on_kill(Arena& arena, const Kill& kill) override;
    void on_leave(Arena& arena, const Player& player) override;
    void tick(Arena& arena) override;
    bool is_won(const Arena& arena) const override {
        return arena.a_team_has(arena.rules.capture_limit);
    }
    std::optional<Goal> goal_for(const Arena& arena, const Player& bot) const override;

private:
    void touch(Arena& arena, Flag& flag, Player& player);
    void drop(Flag& flag, Tick now, std::optional<PlayerId> by);
    void send_home(Flag& flag, FlagAction action, std::optional<PlayerId> by);
    void choose_defenders(const Roster& roster);

    std::span<const TeamBase, 2> bases_;
    std::span<const Cell> crossings_;
    std::array<Tick, 2> returns_at_{}; ///< Of each flag, while it is dropped.
    std::vector<FlagEvent> events_;    ///< Since the last `tick`.
    std::bitset<player_limit> defenders_;
};

} // namespace raywire
