// Anything that moves, shoots and can be hurt. Collision, damage and lag compensation know only
// this, and not whether a person, a bot or an enemy is behind it.
#pragma once

#include "common/rules/rules.hpp"
#include "common/sim/contact.hpp"
#include "common/sim/weapons.hpp"

namespace raywire {

/// Lag compensation judges a shot at most this far in the past.
constexpr Ticks longest_rewind{31};

enum class Presence : std::uint8_t {
    away, ///< Loading the level.
    alive,
    dead,
    spectator, ///< Unseen and unhurt.
};

/// The sides of co-op.
enum class Faction : std::uint8_t { none, party, garrison };

struct Actor {
    ActorId id{};
    Presence presence = Presence::away;
    Team team = Team::none;
    Faction faction = Faction::none;

    Point position;
    Angle heading;
    Arsenal arsenal;
    int health = 0;
    Fixed girth = hit_radius; ///< How near a shot must pass.

    std::optional<Contact> contact;

    Tick since{}; ///< When `presence` last changed.
    Tick shield_until{};
    Tick flash_until{}; ///< Of its muzzle flash.

    /// Running totals, which wrap. Whoever reacts to a hit watches them for a change.
    std::uint8_t hits_landed = 0;
    std::uint16_t damage_taken = 0;
    Angle hurt_heading; ///< Toward the source of the latest damage.
    ActorId hurt_by{};

    /// Where it was at the end of each recent tick, for lag compensation.
    std::array<Point, longest_rewind.count() + 1> history{};

    bool alive() const { return presence == Presence::alive; }
    bool has_body() const { return presence == Presence::alive || presence == Presence::dead; }
    bool shielded(Tick now) const { return alive() && now < shield_until; }
    bool is_enemy_of(const Actor& other) const {
        return id != other.id && (team == Team::none || team != other.team) &&
               (faction == Faction::none || faction != other.faction);
    }
    /// Friends in co-op pass through each other, so that none can shut another in.
    bool blocks(const Actor& other) const {
        return id != other.id && (faction != Faction::party || other.faction != Faction::party);
    }

    Point& history_at(Tick tick) { return history[tick.count() % history.size()]; }
    Point history_at(Tick tick) const { return history[tick.count() % history.size()]; }
    /// Where it was shown at `moment`, kept to the last `longest_rewind` before tick `now`.
    Point position_at(FineTicks moment, Tick now) const;
};

} // namespace raywire
