// A computer player. It turns what it senses into the same commands that a person's client sends.
#pragma once

#include "common/sim/command.hpp"
#include "server/bots/navigator.hpp"
#include "server/bots/senses.hpp"

namespace raywire {

/// How quick and how accurate a bot is.
struct Reflexes {
    Ticks reaction;   ///< From seeing an enemy to acting on it.
    int turn_rate;    ///< Angle steps a tick.
    int aim_error;    ///< The most that the aim wanders, in angle steps.
    Ticks hesitation; ///< The longest extra wait between shots.
    bool runs;
};

Reflexes reflexes_of(Skill skill);

class Bot {
public:
    Bot(PlayerId id, std::uint64_t seed) : id_(id), random_(seed) {}

    PlayerId id() const { return id_; }

    Command think(const Arena& arena, const GameMode& mode, Skill skill, Pathfinder& pathfinder);

private:
    void notice(const Senses& senses, const Player& self, Tick now, const Reflexes& reflexes);
    Command fight(const Senses::Enemy& enemy, const Player& self, Tick now,
                  const Reflexes& reflexes);
    std::optional<Command> stay(const Arena& arena, const Player& self, const Goal& goal,
                                const Reflexes& reflexes);
    Angle gaze(Angle usual, const Player& self, Tick now);
    Command roam(Angle way, const Player& self, Tick now, const Reflexes& reflexes);

    PlayerId id_;
    Random random_;
    Navigator navigator_;
    std::uint8_t life_ = 0;
    std::uint16_t damage_taken_ = 0;

    std::optional<ActorId> target_;
    Tick reacts_at_{};
    Tick last_seen_{};
    /// Where to look, and from when: toward a hit or a cry from behind.
    std::optional<Angle> alarm_;
    Tick alarmed_at_{};
    /// Toward the co-op enemy in its sight. If it turned back to its route while it reacts, it
    /// would lose one that is behind it before the first shot, again and again.
    std::optional<Angle> sighting_;

    int aim_offset_ = 0;
    int strafe_side_ = 1;
    Tick next_jitter_{};
    Tick next_shot_{};
};

} // namespace raywire
