// Co-op: all the players against the map's enemies, until one of them leaves by an exit.
#pragma once

#include "server/enemies/garrison.hpp"
#include "server/game/guide.hpp"

namespace raywire {

class Coop final : public GameMode {
public:
    Coop(Arena& arena, SpawnPoint start, std::uint64_t seed);

    std::optional<SpawnPoint> start_in(const Arena& arena) const override {
        return arena.party.haven;
    }
    void equip(Arena& arena, Player& player) override;
    void on_use(Arena& arena, const Player& player) override;
    void act(Arena& arena) override { garrison_.tick(arena); }
    bool has_strayed(const Arena& arena, const Player& bot) const override;
    void on_kill(Arena& arena, const Kill& kill) override;
    void tick(Arena& arena) override;
    bool is_won(const Arena& arena) const override;
    std::optional<Goal> goal_for(const Arena& arena, const Player& bot) const override {
        return guide_.goal_for(arena, bot);
    }

private:
    Garrison garrison_;
    Guide guide_;
};

} // namespace raywire
