// One participant in the match, as the server knows them. People and bots are alike here.
#pragma once

#include "common/net/snapshot.hpp"

#include <string>

namespace raywire {

/// A shot is judged at most this far in the past.
constexpr Ticks longest_rewind{15};

enum class Presence : std::uint8_t {
    away, ///< Loading the level.
    alive,
    dead,
    spectator, ///< A spectator: unseen and unhurt.
};

struct Player {
    PlayerId id{};
    Presence presence = Presence::away;
    Team team = Team::none;
    bool bot = false;
    Point position;
    Angle heading;
    Arsenal arsenal;
    int health = 0;
    bool trigger_held = false;
    std::optional<PlayerId> following;
    /// Differs between the players who have had this id, and changes with the team.
    std::uint16_t generation = 0;

    Tick since{}; ///< When `presence` last changed.
    Tick shield_until{};
    Tick flash_until{};

    /// See `Vitals`.
    std::uint8_t life = 0;
    std::uint8_t hits_landed = 0;
    std::uint16_t damage_taken = 0;
    Angle spawn_heading;
    Angle hurt_heading;

    int frags = 0;
    int deaths = 0;
    std::chrono::milliseconds ping{};
    std::string name;

    /// Where the player was at the end of each recent tick.
    std::array<Point, longest_rewind.count() + 1> history{};

    bool alive() const { return presence == Presence::alive; }
    bool has_body() const { return presence == Presence::alive || presence == Presence::dead; }
    bool shielded(Tick now) const { return alive() && now < shield_until; }
    bool is_enemy_of(const Player& other) const {
        return id != other.id && (team == Team::none || team != other.team);
    }
    Point& history_at(Tick tick) { return history[tick.count() % history.size()]; }
    Point history_at(Tick tick) const { return history[tick.count() % history.size()]; }

    /// Where the player was shown at `moment`, kept to the last `longest_rewind` before tick `now`.
    Point position_at(FineTicks moment, Tick now) const;
};

} // namespace raywire
