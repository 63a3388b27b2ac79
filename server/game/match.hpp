// The authoritative game. It takes commands and steps the arena; it knows no network and no clock.
#pragma once

#include "common/sim/movement.hpp"
#include "server/game/game_mode.hpp"
#include "server/game/team_balancer.hpp"

namespace raywire {

constexpr Ticks shortest_death = std::chrono::seconds{1};
constexpr Ticks longest_death = std::chrono::seconds{4};
constexpr Ticks spawn_protection = std::chrono::seconds{2};
constexpr Ticks intermission = std::chrono::seconds{10};

class Match {
public:
    Match(SharedLevel level, const Rules& rules, std::uint64_t seed);

    const Arena& arena() const { return arena_; }
    const SharedLayout& layout() const { return layout_; }
    const GameMode& mode() const { return *mode_; }
    /// `id` is that of a player in the match.
    Player& player_with(PlayerId id) { return *arena_.roster.find(id); }
    /// When the match ends by time or, once it is over, when the next one is due.
    std::optional<Tick> deadline() const { return deadline_; }
    bool next_match_due() const { return arena_.over && arena_.tick >= *deadline_; }

    /// The player is away until `enter`.
    Player& add_player(std::string_view name, bool bot);
    void enter(Player& player, bool as_spectator);
    void remove_player(PlayerId id);
    /// From playing to watching, where they stand. They keep their score and their team.
    void bench(Player& player);
    /// For a lost connection: the body leaves the field, and the next `enter` puts it back as it
    /// was.
    void mark_absent(Player& player);
    void mark_present(Player& player) { arena_.roster.set_absent(player, false); }
    void set_team(Player& player, Team team);
    /// Puts one who is in the level somewhere else, as they are.
    void teleport(Player& player, SpawnPoint start) { place(player, start, player.presence); }

    /// A new match on the same level.
    void restart();
    /// A new match on another level. Everyone is away until they enter it, and with `keep_places`
    /// then stands where they stood, if there is room. From a finished level of a campaign to the
    /// next, they keep what they carry.
    void change_level(SharedLayout layout, bool keep_places);
    void set_climate(const Climate& climate) { arena_.climate = climate; }

    /// A tick is `begin_tick`, any number of `run`, and `end_tick`.
    void begin_tick();
    /// `known` is what the player's client took their surroundings to be. Without it, they meet
    /// doors and others as those are now.
    void run(Player& player, const Command& command, const Surroundings* known = nullptr);
    void end_tick();

private:
    /// With `carries_over`, the party keeps its health and weapons.
    void reset_round(bool carries_over = false);
    void take_off_field(const Player& player);
    void balance_teams();
    SpawnPoint choose_spawn(const Player& player, bool as_spectator);
    void place(Player& player, SpawnPoint start, Presence presence);
    void equip(Player& player);
    void recall_bots();
    void index_bodies();
    void score_kills();
    void check_limits();
    void advance_climate();

    Arena arena_;
    SharedLayout layout_;
    std::unique_ptr<GameMode> mode_;
    TeamBalancer balancer_;
    Random random_;
    std::optional<Tick> deadline_;
    std::vector<PlayerId> keeping_places_;
    /// Set during `restart`: in an endless level, the next match begins where the last one ended.
    std::optional<Point> meeting_place_;
};

} // namespace raywire
