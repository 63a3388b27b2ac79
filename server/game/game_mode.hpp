// What differs between the modes: who spawns where, what scores, who wins, and what bots want.
#pragma once

#include "server/arena/arena.hpp"
#include "server/game/layout.hpp"

namespace raywire {

/// Where a mode sends a bot. On the way, it fights and takes pickups as it sees fit.
struct Goal {
    Point place;
    /// With 0 the bot steps on `place`. Otherwise it patrols within this distance of it.
    Fixed range = 0;
    /// It keeps going while it fights, and makes no detours.
    bool urgent = false;
    /// Leads to `place`, or near it, from beyond the reach of the bot's own search. May be null.
    const DistanceField* route = nullptr;
    /// Within `range` it stands still, and does not patrol.
    bool rests = false;
    /// A wall to push from `place`.
    std::optional<Cell> pushes;
};

/// One is made for each match, and its constructor sets up the arena. Without any hook overridden,
/// nothing scores and nobody wins.
class GameMode {
public:
    virtual ~GameMode() = default;

    /// The spawns to choose from for `player`. None: any of the map's.
    virtual std::span<const Spawn> spawns_for(const Player& /*player*/) const { return {}; }
    /// Where set, it takes the place of any spawn.
    virtual std::optional<SpawnPoint> start_in(const Arena& /*arena*/) const {
        return std::nullopt;
    }
    /// Gives `player` their health and weapons for a new life.
    virtual void equip(Arena& /*arena*/, Player& player) {
        player.health = full_health;
        player.arsenal = {};
    }
    /// Called for each command in which a living player holds the use key.
    virtual void on_use(Arena& /*arena*/, const Player& /*player*/) {}
    /// Called after the players' commands, for actors of the mode's own.
    virtual void act(Arena& /*arena*/) {}
    /// Asked once a second for each living bot. If so, it spawns again as it is.
    virtual bool has_strayed(const Arena& /*arena*/, const Player& /*bot*/) const { return false; }
    /// Called at the end of the tick, once for each kill in it.
    virtual void on_kill(Arena& /*arena*/, const Kill& /*kill*/) {}
    /// Called before `player` leaves their team or the field: to go, to watch or to change sides.
    virtual void on_leave(Arena& /*arena*/, const Player& /*player*/) {}
    /// Called at the end of each tick, after `on_kill`, until the match is over.
    virtual void tick(Arena& /*arena*/) {}
    /// Asked after `tick`. The time limit is the match's own business.
    virtual bool is_won(const Arena& /*arena*/) const { return false; }
    /// Asked each tick for each living bot. None: it roams, looking for enemies and pickups.
    virtual std::optional<Goal> goal_for(const Arena& /*arena*/, const Player& /*bot*/) const {
        return std::nullopt;
    }
};

/// For the mode in the arena's rules. `layout` must outlive it.
std::unique_ptr<GameMode> make_mode(Arena& arena, const Layout& layout, Random& random);

} // namespace raywire
