#include "server/game/capture_the_flag.hpp"

#include "server/game/deathmatch.hpp"

namespace raywire {
namespace {

constexpr Fixed flag_reach = cells(0.6);
/// One in so many of a team's bots defends, starting with the second.
constexpr int bots_per_defender = 4;
/// A bot this near its own stolen flag goes after it, whatever its role.
constexpr Fixed pursuit_range = cells(12);
/// From this near a flag, a bot runs for it and does not stop to fight.
constexpr Fixed dash_range = cells(12);

bool carries(PlayerId player, const Flag& flag) {
    return flag.state == FlagState::carried && flag.carrier == player;
}

} // namespace

CaptureTheFlag::CaptureTheFlag(Arena& arena, const FlagField& field)
    : bases_(field.bases), crossings_(field.crossings) {
    for (const Team team : both_teams) {
        const Point base = bases_[side_of(team)].flag;
        arena.flags.push_back({.team = team, .base = base, .position = base});
    }
}

void CaptureTheFlag::on_kill(Arena& arena, const Kill& kill) {
    award_frag(arena, kill);
    for (Flag& flag : arena.flags) {
        if (carries(kill.victim, flag)) {
            flag.position = kill.position;
            drop(flag, arena.tick, kill.victim);
        }
    }
}

void CaptureTheFlag::on_leave(Arena& arena, const Player& player) {
    for (Flag& flag : arena.flags) {
        if (carries(player.id, flag)) {
            drop(flag, arena.tick, std::nullopt);
        }
    }
}

void CaptureTheFlag::tick(Arena& arena) {
    for (Flag& flag : arena.flags) {
        if (flag.state == FlagState::carried) {
            flag.position = arena.actor(flag.carrier)->position;
        } else if (flag.state == FlagState::dropped &&
                   arena.tick >= returns_at_[side_of(flag.team)]) {
            send_home(flag, FlagAction::returned, std::nullopt);
        }
        arena.bodies.near(flag.position, flag_reach + cell_size, [&](const Actor* actor) {
            Player* player = arena.roster.find(actor->id);
            if (player != nullptr && player->alive() &&
                within(player->position, flag.position, flag_reach)) {
                touch(arena, flag, *player);
            }
        });
    }
    arena.flag_events.assign(events_.begin(), events_.end());
    events_.clear();
    choose_defenders(arena.roster);
}

std::optional<Goal> CaptureTheFlag::goal_for(const Arena& arena, const Player& bot) const {
    const std::size_t side = side_of(bot.team);
    const Flag& ours = arena.flags[side];
    const Flag& theirs = arena.flags[1 - side];
    const DistanceField* homeward = &bases_[side].route;
    const DistanceField* outward = &bases_[1 - side].route;
    const bool defends = defenders_[static_cast<std::size_t>(bot.id)];
    const auto is_near = [&bot](const Flag& flag, Fixed range) {
        return within(bot.position, flag.position, range);
    };
    const auto go_for = [&](const Flag& flag) {
        return Goal{.place = flag.position,
                    .urgent = flag.state != FlagState::carried && is_near(flag, dash_range),
                    .route = outward};
    };

    if (carries(bot.id, theirs)) {
        if (ours.state == FlagState::dropped && is_near(ours, pursuit_range)) {
            return go_for(ours);
        }
        // Carry it home, and wait there while our own is away.
        const bool can_score = ours.state == FlagState::home;
        return Goal{ours.base, can_score ? 0 : cells(3),
                    can_score || !within(bot.position, ours.base, cells(4)), homeward};
    }
    // Return: with both flags out, nobody can score until ours is back.
    if (ours.state != FlagState::home &&
        (defends || theirs.state == FlagState::carried || is_near(ours, pursuit_range))) {
        return go_for(ours);
    }
    if (defends) {
        return Goal{.place = ours.base, .range = cells(6), .route = homeward};
    }
    if (theirs.state == FlagState::carried) { // Escort.
        return Goal{.place = theirs.position, .range = cells(3), .route = homeward};
    }
    // Attack, by another way in each life.
    const Cell here = bot.position.cell();
    if (theirs.state == FlagState::home && !crossings_.empty() &&
        outward->steps_from(here) - homeward->steps_from(here) > 6) {
        Random choice(256 * static_cast<std::uint64_t>(bot.id) + bot.life);
        return Goal{.place = Point::centre_of(crossings_[choice.below(crossings_.size())])};
    }
    return go_for(theirs);
}

void CaptureTheFlag::touch(Arena& arena, Flag& flag, Player& player) {
    Flag& other = arena.flags[side_of(opponent_of(flag.team))];
    if (flag.state == FlagState::carried) {
        return;
    }
    if (player.team != flag.team) {
        flag.state = FlagState::carried;
        flag.carrier = player.id;
        events_.push_back({flag.team, FlagAction::taken, player.id});
    } else if (flag.state == FlagState::dropped) {
        send_home(flag, FlagAction::returned, player.id);
    } else if (carries(player.id, other)) {
        ++player.captures;
        ++arena.score_of(player.team);
        send_home(other, FlagAction::captured, player.id);
    }
}

void CaptureTheFlag::drop(Flag& flag, Tick now, std::optional<PlayerId> by) {
    flag.state = FlagState::dropped;
    returns_at_[side_of(flag.team)] = now + flag_return_time;
    events_.push_back({flag.team, FlagAction::dropped, by});
}

void CaptureTheFlag::send_home(Flag& flag, FlagAction action, std::optional<PlayerId> by) {
    flag.state = FlagState::home;
    flag.position = flag.base;
    events_.push_back({flag.team, action, by});
}

void CaptureTheFlag::choose_defenders(const Roster& roster) {
    std::array<int, 2> bots{};
    for (const Player* player : roster.all()) {
        if (player->bot && player->has_body()) {
            defenders_[static_cast<std::size_t>(player->id)] =
                bots[side_of(player->team)]++ % bots_per_defender == 1;
        }
    }
}

} // namespace raywire
