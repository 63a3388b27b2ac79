// The state of a match at one tick. The rules are functions that change it.
#pragma once

#include "common/sim/doors.hpp"
#include "common/sim/effect.hpp"
#include "common/sim/flag.hpp"
#include "common/sim/tally.hpp"
#include "common/world/climate.hpp"
#include "server/arena/enemy.hpp"
#include "server/arena/roster.hpp"
#include "server/arena/spatial_hash.hpp"

namespace raywire {

/// An effect is offered to snapshots for this long, so that it outlasts a few lost packets.
constexpr Ticks effect_life{8};
/// Shots and blasts are heard this far through walls.
constexpr Fixed earshot = cells(18);
/// How far a body can have gone since the tick began, as one tick may run a few commands.
constexpr Fixed tick_travel = cells(0.5);

struct Projectile {
    std::uint16_t id = 0;
    ActorId owner{};
    Weapon weapon{}; ///< Decides its speed and its blast, and gets the credit.
    Point position;
    Angle heading;
    Tick burns_out{};
    int damage = 0; ///< At the middle of its blast.
};

struct PlacedPickup {
    Point position;
    PickupKind kind{};
    Tick returns{};
    bool dropped = false; ///< By an enemy.
};

struct Kill {
    ActorId killer{};
    ActorId victim{};
    Weapon weapon{};
    Point position; ///< Where the victim fell.
};

struct TeamChange {
    PlayerId player{};
    bool wanted = false; ///< Otherwise it evens the teams.
};

struct SpawnPoint {
    Point position;
    Angle heading;
};

/// What the players of a co-op level share. Their keys are with the doors.
struct Party {
    Tally tally;
    Ticks played{};
    WeaponSet weapons; ///< Found so far, in this level and those before.
    /// Where one of them last stood unhunted. The fallen and newcomers start there.
    std::optional<SpawnPoint> haven;
    std::optional<SavedGame::Kit> saved_kit; ///< Until the first person takes it.
    std::optional<Exit> left_by;
};

struct Arena {
    SharedLevel level;
    /// Of an endless level: the chunks that are around its players.
    std::unique_ptr<Terrain> streamed;

    Rules rules;
    Tick tick{};
    Climate climate;
    Doors doors;
    Roster roster;
    /// The living, by where they were when the tick began. A search adds at least `tick_travel`.
    SpatialHash<Actor*> bodies;
    std::vector<Projectile> projectiles;
    std::uint16_t projectiles_fired = 0;
    std::vector<PlacedPickup> pickups;
    SpatialHash<std::uint32_t> pickups_by_place;

    std::vector<Flag> flags;    ///< None, or the red one and then the blue one.
    std::vector<Enemy> enemies; ///< In co-op, one for each of the map's.
    Party party;

    std::vector<FlagEvent> flag_events;               ///< Of this tick.
    std::vector<Effect> effects;                      ///< Of the last `effect_life`, oldest first.
    std::vector<Kill> kills;                          ///< Of this tick.
    std::vector<TeamChange> team_changes;             ///< Of this tick.
    std::array<int, team_names.size()> team_scores{}; ///< By `Team`.
    bool over = false;
    bool in_tick = false;

    const Terrain& terrain() const { return streamed ? *streamed : level->terrain_for(rules); }
    const Map& map() const { return level->bundle.map; }
    /// Null for one who has left.
    Actor* actor(ActorId id) {
        return is_player(id) ? static_cast<Actor*>(roster.find(id))
                             : &enemies.at(index_of_enemy(id));
    }
    int score_of(Team team) const { return team_scores.at(static_cast<std::size_t>(team)); }
    int& score_of(Team team) { return team_scores.at(static_cast<std::size_t>(team)); }
    /// Whether a team has reached `limit`, where 0 stands for no limit.
    bool a_team_has(int limit) const { return limit > 0 && std::ranges::max(team_scores) >= limit; }
    bool armed() const { return rules.has_combat() && !over; }

    void show(EffectKind kind, const Actor& source, std::uint8_t detail = 0) {
        // Between ticks it counts to the next, since snapshots of this one have already gone.
        effects.push_back({kind, in_tick ? tick : tick + Ticks{1}, source.position, source.id,
                           source.heading, detail});
    }
};

/// How many are playing, fallen or not.
inline int party_size(const Arena& arena) {
    return static_cast<int>(std::ranges::count_if(arena.roster.all(), &Player::has_body));
}

/// Whether `effect` carries through walls to `listener`.
inline bool is_heard(const Effect& effect, Point listener) {
    const Cry cry = CryDetail::unpacked(effect.detail).cry;
    const bool is_loud_cry =
        effect.kind == EffectKind::cry && (cry == Cry::alert || cry == Cry::strike);
    return (effect.kind == EffectKind::shot || effect.kind == EffectKind::explosion ||
            is_loud_cry) &&
           within(effect.position, listener, earshot);
}

/// Where a sound from `position` seems to come from: the middle of its square of 4 by 4 cells.
inline Point as_heard(Point position) {
    return Point::corner_of((position.cell() & ~3) + 2);
}

} // namespace raywire
