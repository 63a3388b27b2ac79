#include "server/arena/spectating.hpp"

namespace raywire {

void move_spectator(const Arena& arena, Player& spectator, const Command& command,
                    bool trigger_pulled) {
    if (trigger_pulled) {
        const Player* next = nullptr;
        for (const Player* other : arena.roster.all()) {
            const bool is_later = spectator.following && other->id > *spectator.following;
            if (other->has_body() && (next == nullptr || is_later)) {
                next = other;
                if (is_later) {
                    break;
                }
            }
        }
        spectator.following = next != nullptr ? std::optional(next->id) : std::nullopt;
    } else if (spectator.following && (command.forward != 0 || command.strafe != 0)) {
        spectator.following.reset();
        spectator.spawn_heading = spectator.heading;
        ++spectator.life;
    }
    if (!spectator.following) {
        spectator.heading = command.heading;
        spectator.position = moved(spectator.position, command, arena.rules, {arena.terrain()});
    }
}

void follow_leader(const Arena& arena, Player& spectator) {
    const Player* leader = spectator.following ? arena.roster.find(*spectator.following) : nullptr;
    if (leader == nullptr || !leader->has_body()) {
        spectator.following.reset();
        return;
    }
    spectator.position = leader->position;
    spectator.heading = leader->heading;
}

} // namespace raywire
