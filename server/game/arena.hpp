// The state of a match at one tick. The rules are functions that change it.
#pragma once

#include "common/net/level_pack.hpp"
#include "server/game/roster.hpp"
#include "server/game/spatial_hash.hpp"

namespace raywire {

/// An effect is offered to snapshots for this long, so that it outlasts a few lost packets.
constexpr Ticks effect_life{8};
/// Shots and blasts are heard this far through walls.
constexpr Fixed earshot = cells(18);

struct Rocket {
    std::uint16_t id = 0;
    PlayerId owner{};
    Point position;
    Angle heading;
    Tick burns_out{};
};

struct PlacedPickup {
    Point position;
    PickupKind kind = PickupKind::health;
    Tick returns{};
};

struct Arena {
    SharedLevel level;
    Rules rules;
    Tick tick{};
    Climate climate;
    Doors doors;
    Roster roster;
    /// The living, by where they were when the tick began.
    SpatialHash<Player*> bodies;
    std::vector<Rocket> rockets;
    std::uint16_t rockets_fired = 0;
    std::vector<PlacedPickup> pickups;
    SpatialHash<std::uint16_t> pickups_by_place;

    std::vector<Effect> effects;      ///< Of the last `effect_life`, oldest first.
    std::vector<message::Kill> kills; ///< Of this tick.
    std::array<int, 3> team_frags{};  ///< By `Team`.
    bool over = false;

    const Terrain& terrain() const { return level->level().terrain; }
    int frags_of(Team team) const { return team_frags.at(static_cast<std::size_t>(team)); }
    bool armed() const { return rules.has_combat() && !over; }

    void show(EffectKind kind, const Player& source, std::uint8_t detail = 0) {
        effects.push_back({kind, tick, source.position, source.id, source.heading, detail});
    }
};

/// Whether `effect` carries through walls to `listener`.
inline bool is_heard(const Effect& effect, Point listener) {
    return (effect.kind == EffectKind::shot || effect.kind == EffectKind::explosion) &&
           within(effect.position, listener, earshot);
}

/// Where a sound from `position` seems to come from: the middle of its square of 4 by 4 cells.
inline Point as_heard(Point position) {
    return Point::corner_of((position.cell() & ~3) + 2);
}

} // namespace raywire
